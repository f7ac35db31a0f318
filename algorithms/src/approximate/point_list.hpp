#pragma once

#include <bezkit/point.hpp>

#include <vector>

// The points that a curve is to pass through, or near.

namespace bezkit::detail {

template <std::size_t Dim>
using Points = std::vector<Point<Dim>>;

/// The diagonal of their box.
template <std::size_t Dim>
double extent_of(const Points<Dim>& points);

/// Without the points that repeat the one before them but for rounding. If `closed`, the first
/// comes again at the end, whether or not it did. Throws InvalidArgument for a point that is not
/// finite, and unless 2 points are left, or 3 if `closed`.
template <std::size_t Dim>
Points<Dim> without_repeats(const Points<Dim>& points, bool closed);

}  // namespace bezkit::detail
