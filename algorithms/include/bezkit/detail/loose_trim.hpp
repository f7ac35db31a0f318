#pragma once

#include <bezkit/bspline.hpp>

namespace bezkit::detail {

/// The spline's Bézier form over a range that came from a file or a projection. Where the range
/// overshoots the knots, the end segment is continued, as OCCT evaluates it. Where it ends a
/// rounding error beyond a knot, the neighbour takes over the sliver.
template <std::size_t Dim>
Path<Dim> loosely_trimmed(const BSpline<Dim>& spline, Interval range);
Path3 loosely_trimmed(const Path3& path, Interval range);

}  // namespace bezkit::detail
