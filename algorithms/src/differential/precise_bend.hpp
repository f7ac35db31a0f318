#pragma once

#include <bezkit/curve.hpp>

namespace bezkit::detail {

/// The curvature vector at a regular point, with the control points taken as exact. It is slow, and
/// keeps its digits beside a cusp, where P' and P'' are all but parallel.
template <std::size_t Dim>
Point<Dim> precise_bend(const Curve<Dim>& curve, double t);

}  // namespace bezkit::detail
