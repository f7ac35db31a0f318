#pragma once

#include <bezkit/intersect.hpp>

#include <optional>

#include "intersect/normalised_path.hpp"
#include "intersect/piece.hpp"

// Intersection has three stages. The search lists every hit, a place where two paths are within the
// tolerance; one intersection often has several. Hits that hang together are then grouped, and each
// group is reported as overlaps or as one point. Under a tolerance, all that is done with it and
// without it, and the results are merged.

namespace bezkit::detail::intersection {

/// The indices of two paths, or of a segment of each.
using Pair = std::array<std::size_t, 2>;

/// A parameter on each path.
using Place = std::array<double, 2>;

inline Interval range_between(Place from, Place to, std::size_t which) {
    return {std::min(from[which], to[which]), std::max(from[which], to[which])};
}

/// The two paths that are intersected, or one path twice, with their tolerances.
struct Encounter {
    std::array<NormalisedPath, 2> paths;
    bool with_itself;
    /// What rounding alone can do to a distance.
    double noise;
    /// The paths meet where they are this close. It is at least `noise`.
    double tolerance;

    bool is_loose() const { return tolerance > noise; }

    /// They part again only where they are this far apart, so that a distance that hovers about the
    /// tolerance makes one meeting.
    double margin() const { return 1.5 * tolerance; }
};

/// A point or a stretch where the paths are within the margin.
struct Hit {
    /// Ascending on the first path, and equal for a point.
    Place from;
    Place to;
    /// The first path's points at `from` and `to`.
    std::array<Point3, 2> ends;
    /// The least distance.
    double gap;
    /// How far from its ends the paths may still be within the margin, with no other hit
    /// between.
    double reach;

    bool is_stretch() const { return from[0] != to[0] && from[1] != to[1]; }
    /// Whether both paths run the same way.
    bool runs_alike() const { return from[1] < to[1]; }
    Interval range(std::size_t which) const { return range_between(from, to, which); }
};

using Hits = std::vector<Hit>;

/// Appends the hits of a segment of each path. If that is one segment twice, they are the
/// hits of its different parts.
void find_hits(const Encounter& encounter, Pair segments, Hits& hits);

/// Appends the stretches where two nearly straight and nearly parallel pieces are within the
/// margin. False if they do not lie side by side anywhere.
bool find_stretches(const Encounter& encounter, const Piece& a, const Piece& b, Hits& hits);

/// Stretches that follow one another along both paths.
using Run = std::vector<Hit>;

inline bool runs_alike(const Run& run) {
    return run.front().from[1] < run.back().to[1];
}

/// The hits of one meeting.
struct Group {
    Hits points;
    std::vector<Run> runs;
    /// Whether a path only meets itself here because it is continuous.
    bool is_trivial = false;
};

/// The groups that come within the tolerance.
std::vector<Group> group_hits(const Encounter& encounter, Hits hits);

/// A meeting on the paths' parameters.
struct Meeting {
    Contact kind;
    Place from;
    Place to;
    Point3 point;

    Interval range(std::size_t which) const { return range_between(from, to, which); }
};

/// The meetings of these pairs of segments, ascending, where the tolerance is only the noise.
std::vector<Meeting> exact_meetings(const Encounter& encounter, std::span<const Pair> segments);

/// The same under a wider tolerance. Each point where the paths meet in the `exact` encounter is
/// among them, or lies in one of their overlaps.
std::vector<Meeting> loose_meetings(const Encounter& encounter, const Encounter& exact,
                                    std::span<const Pair> segments);

/// The stretch that the paths share, unless the run is only the surroundings of a point.
std::optional<Meeting> as_overlap(const Encounter& encounter, const Run& run);

Meeting as_point(const Encounter& encounter, const Group& group);

/// The parameter of the place in `range` that is nearest to `point`.
double project(const NormalisedPath& path, Interval range, const Point3& point);

/// How the second pose differs from the first, whichever way each runs.
struct Difference {
    Difference(const Pose& first, const Pose& second);

    Point3 point;
    Point3 tangent;
    Point3 curvature;
    /// The smaller segment's extent, which is zero if either has no tangent.
    double size;
};

}  // namespace bezkit::detail::intersection
