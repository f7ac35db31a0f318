#pragma once

#include <bezkit/bernstein.hpp>
#include <bezkit/curve.hpp>

#include <array>

// If a continuous map v(u) takes one curve's parameter into another's, then max |A(u) - B(v(u))|
// bounds the distance from A to B, and back too if the map is onto. With v a polynomial, that
// difference is a Bézier curve, which its control points bound. Any such map gives a proof; one
// that follows the nearest points gives a tight one.

namespace bezkit::detail {

/// The quintic that takes these values at 0, 1/5 ... 1, with its coefficients kept within [0, 1].
Bernstein interpolating_map(const std::array<double, 6>& values);

/// a(u) - b(map(u)) over [0, 1], where u and the map's values are fractions of the curves'
/// intervals. The map is lowered to a line where the degree would pass the limit. `b` has a degree
/// of at least 1, and if either is rational, the two degrees together are within the limit.
template <std::size_t Dim>
Curve<Dim> mapped_difference(const Curve<Dim>& a, const Curve<Dim>& b, Bernstein map);

}  // namespace bezkit::detail
