#pragma once

#include <bezkit/path.hpp>

// Closed chains of curves, as the steps that build a region hand them on.

namespace bezkit::detail {

struct Side {
    /// Over [0, 1].
    Curve2 curve;
    /// The input path that it comes from.
    std::size_t origin = 0;
    /// A bound on its distance from the curve that it stands for.
    double error = 0;
    /// It only keeps a loop closed where that runs inside the region.
    bool bridge = false;
    /// It belongs to the way back around an open path.
    bool spare = false;
    /// Ascends in the order of the sides that it was cut from.
    std::size_t rank = 0;
};

struct Loop {
    /// Each starts where the one before it ends.
    std::vector<Side> sides;
    /// How many times it counts in a winding number.
    long weight = 1;
};

/// The curve over [0, 1].
inline Curve2 over_unit_interval(const Curve2& curve) {
    return Curve2(curve.points(), curve.weights());
}

inline Curve2 line_between(const Point2& start, const Point2& end) {
    return Curve2({start, end});
}

/// The path's segments, and a line across each gap.
Loop loop_of(const Path2& path, std::size_t origin);

Path2 path_of(std::span<const Side> sides);

std::vector<Side> reversed(std::vector<Side> sides);

double largest_error(std::span<const Side> sides);

/// The greatest distance of a control point from the chord.
double flatness(const Curve2& curve);

/// Moves the side's ends a little, which adds to its error. A circular arc stays one, and a cubic
/// keeps its tangents.
void move_ends(Side& side, const Point2& start, const Point2& end);

/// Of all the paths together: the diagonal of their control points' box, and an ulp of their
/// largest coordinate.
struct Scale {
    double size;
    double resolution;
};

Scale scale_of(std::span<const Path2> paths);

}  // namespace bezkit::detail
