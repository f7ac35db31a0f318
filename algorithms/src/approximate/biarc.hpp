#pragma once

#include <bezkit/curve.hpp>

// Tangent lines and circular arcs between two points with directions, in the plane or in space.

namespace bezkit::detail {

/// A point, and the unit tangent there.
template <std::size_t Dim>
struct Pose {
    Point<Dim> point;
    Point<Dim> tangent;
};

/// The circular arc, or the line, that leaves a pose and ends at a point.
template <std::size_t Dim>
class Bow {
public:
    Bow(const Pose<Dim>& start, const Point<Dim>& end);
    static Bow line(const Point<Dim>& start, const Point<Dim>& end);

    const Pose<Dim>& start() const { return start_; }
    const Pose<Dim>& end() const { return end_; }
    double chord() const { return chord_; }
    double curvature() const { return curvature_; }
    /// The largest distance from the chord.
    double bulge() const;
    /// Whether it has a length, and sweeps at most a third of a turn.
    bool is_usable() const { return chord_ > 0 && cosine_ >= 0.5; }

    double distance_to(const Point<Dim>& point) const;

    /// Over [0, 1]. An arc whose bulge is lost in the rounding of its control points is a line.
    Curve<Dim> curve() const;

private:
    Pose<Dim> start_;
    Pose<Dim> end_;
    /// The unit vector from the start towards the centre, or zero.
    Point<Dim> normal_{};
    double chord_;
    /// Of half the sweep.
    double cosine_ = 1;
    double curvature_ = 0;
};

/// Each starts where the last one ends, with its tangent. Empty if no usable ones exist.
template <std::size_t Dim>
using Bows = boost::container::small_vector<Bow<Dim>, 3>;

/// One line or arc, if that arrives with the tangent of `to`.
template <std::size_t Dim>
Bows<Dim> single_bow(const Pose<Dim>& from, const Pose<Dim>& to);

/// Two arcs, of which the first has `share` of the control polygon's length.
template <std::size_t Dim>
Bows<Dim> biarc(const Pose<Dim>& from, const Pose<Dim>& to, double share);

/// A line and an arc in either order, if the tangents meet between the poses and the line is no
/// sliver.
template <std::size_t Dim>
Bows<Dim> line_and_arc(const Pose<Dim>& from, const Pose<Dim>& to);

/// A line, with an arc of at most about `radius` at each end that needs one.
template <std::size_t Dim>
Bows<Dim> line_between_arcs(const Pose<Dim>& from, const Pose<Dim>& to, double radius);

}  // namespace bezkit::detail
