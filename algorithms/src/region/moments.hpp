#pragma once

#include "region/loop.hpp"

namespace bezkit::detail {

/// Integrals over what lies to the left of loops, with coordinates from some origin.
struct Moments {
    /// Of 1, x, y, x², y² and x y.
    Point<6> integrals{};
    /// A bound on the error of the first, from rounding, the rule and the sides' own errors.
    double error = 0;
};

Moments moments_of(std::span<const Loop> loops, const Point2& origin);

/// Positive if the loop runs counter-clockwise.
double signed_area(const Loop& loop);

}  // namespace bezkit::detail
