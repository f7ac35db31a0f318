#pragma once

#include <bezkit/intersect.hpp>

#include <optional>

#include "intersect/piece.hpp"
#include "intersect/track.hpp"

// Intersection has three stages. The search lists every touch of two tracks, often several for one
// meeting. Touches that hang together are then grouped, and each group is told as overlaps or as
// one point.

namespace bezkit::detail::meet {

/// A parameter on each track.
using Place = std::array<double, 2>;

/// Two tracks, or one track twice.
struct Encounter {
    std::array<Track, 2> tracks;
    bool with_itself;
    /// What rounding alone can do to a distance.
    double noise;
    /// The tracks meet where they are this close. It is at least `noise`.
    double tolerance;

    /// They part again only where they are this far apart, so that a distance that hovers about the
    /// tolerance makes one meeting.
    double margin() const { return 1.5 * tolerance; }
};

/// A point or a stretch where the tracks are within the margin.
struct Touch {
    /// Ascending on the first track, and equal for a point.
    Place from;
    Place to;
    /// The first track's points at `from` and `to`.
    std::array<Point3, 2> ends;
    /// The least distance.
    double gap;
    /// How far from its ends the tracks may still be within the margin, with no other touch
    /// between.
    double reach;

    bool is_stretch() const { return from[0] != to[0] && from[1] != to[1]; }
    Interval range(std::size_t track) const {
        return {std::min(from[track], to[track]), std::max(from[track], to[track])};
    }
};

using Touches = std::vector<Touch>;

/// Appends the touches of a segment of each track. If that is one segment twice, they are the
/// touches of its different parts.
void find_touches(const Encounter& encounter, std::array<std::size_t, 2> segments,
                  Touches& touches);

/// Appends the stretches where two nearly straight and nearly parallel pieces are within the
/// margin. False if they do not lie side by side anywhere.
bool find_stretches(const Encounter& encounter, const Piece& a, const Piece& b, Touches& touches);

/// Stretches that follow one another along both tracks.
using Run = std::vector<Touch>;

/// The touches of one meeting.
struct Group {
    Touches points;
    std::vector<Run> runs;
    /// Whether a track only meets itself here because it is continuous.
    bool is_trivial = false;
};

/// The groups that come within the tolerance.
std::vector<Group> group_touches(const Encounter& encounter, Touches touches);

/// A meeting on the tracks' parameters.
struct Meeting {
    Contact kind;
    Place from;
    Place to;
    Point3 point;
};

/// The stretch that the tracks share, unless the run is only the surroundings of a point.
std::optional<Meeting> as_overlap(const Encounter& encounter, const Run& run);

Meeting as_point(const Encounter& encounter, const Group& group);

/// The parameter of the place in `range` that is nearest to `point`.
double project(const Track& track, Interval range, const Point3& point);

/// How the second pose differs from the first, whichever way each runs.
struct Difference {
    Difference(const Pose& first, const Pose& second);

    Point3 point;
    Point3 tangent;
    Point3 curvature;
    /// The smaller segment's extent, which is zero if either has no tangent.
    double size;
};

}  // namespace bezkit::detail::meet
