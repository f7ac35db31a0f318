#pragma once

#include <bezkit/path.hpp>

#include <optional>

// The region that closed paths enclose, whichever way each runs. A loop within another is a hole in
// it, and one within a hole an island. It may stand out by 1e-4 of its size. Other loops that
// overlap are united, and one that crosses itself encloses all that it winds around. A path that is
// open or has a gap throws InvalidArgument.

namespace bezkit {

struct Area {
    /// Never negative.
    double area;
    /// A bound on its error.
    double error;
    /// Empty if the area is 0.
    std::optional<Point2> centroid;
    /// Ixx, Iyy and Ixy: the integrals of y², x² and x y, measured from the centroid.
    std::array<double, 3> moments;
};

Area area(const std::vector<Path2>& loops);

struct Location {
    /// The boundary counts as inside.
    bool inside;
    /// How often the paths, as they run, go round the point counter-clockwise. Empty on a path.
    std::optional<int> winding;
    /// From the region's boundary, and negative inside.
    double distance;
    /// A bound on its error.
    double error;
};

/// Throws Undefined if there is no boundary, and InvalidArgument if the point is not finite.
Location inside(const std::vector<Path2>& loops, const Point2& point);

}  // namespace bezkit
