#pragma once

#include <bezkit/bounds.hpp>
#include <bezkit/path.hpp>

namespace bezkit::detail::intersection {

/// What is worked out once for a path, however many others it is tried against.
struct PathScale {
    explicit PathScale(const Path3& whole);

    const Path3* path;
    /// The longest side of the control points' box.
    double size;
    /// What the coordinates cannot resolve, and the slips at joints that are meant to be closed.
    double noise;
};

/// Which segment speaks for a joint.
enum class Side { before, after };

/// A path's point, tangent and curvature vector. Where the speed vanishes, the vectors are those of
/// a place just beside it.
struct Pose {
    Point3 point;
    /// A unit vector, or zero on a segment that is a single point.
    Point3 tangent;
    Point3 curvature;
    /// The segment's extent.
    double size;
};

/// A path as intersection sees it: moved near the origin, scaled to about 1, and with segment i
/// over [i, i + 1].
class NormalisedPath {
public:
    /// `tolerance` is in `unit`s.
    NormalisedPath(const Path3& path, const Point3& origin, double unit, double tolerance);

    double end() const { return static_cast<double>(path_->segments().size()); }
    bool is_end(double t) const { return t == 0 || t == end(); }
    double unit() const { return unit_; }
    std::size_t index_at(double t, Side side) const;
    /// The same place, with the seam of a closed path as its start.
    double unwrapped(double t) const { return closed_ && t == end() ? 0 : t; }

    /// Over [0, 1].
    Curve3 segment(std::size_t index) const;
    /// The range is not empty.
    Path3 part(Interval range) const;
    Pose pose(double t, Side side = Side::after) const;
    /// The poses on each side of `t` that differ: two at a joint or a seam, and otherwise one.
    SmallVector<Pose, 2> poses(double t) const;

    /// Whether all of the path between two places is about as small as `radius`.
    bool stays_within(double from, double to, double radius) const;
    /// Whether two ranges overlap, or a stretch that small joins them, across the seam if need be.
    bool joins(Interval first, Interval second, double radius) const;

    /// The segments' ends and the places where the path stops, in `range` and ascending. Only at
    /// these can two curves that coincide part again.
    std::vector<double> breaks(Interval range) const;
    /// The break that is within `radius` along the path, or else `t`.
    double snapped(double t, double radius) const;

    double to_parameter(double t) const;
    /// The path's own point at `t`. At a joint with a gap, the side nearer to `local` speaks.
    Point3 to_point(double t, const Point3& local) const;

private:
    const Path3* path_;
    Point3 origin_;
    double unit_;
    double tolerance_;
    bool closed_;
};

}  // namespace bezkit::detail::intersection
