#pragma once

#include <bezkit/curve.hpp>

#include "numeric/inexact.hpp"

namespace bezkit::detail {

/// The curve's weights as a polynomial: the constant 1 unless it is rational.
template <std::size_t Dim>
Inexact denominator(const Curve<Dim>& curve);

/// (coordinate - origin) / unit times the denominator, uncertain by the coordinates' rounding.
template <std::size_t Dim>
Inexact numerator(const Curve<Dim>& curve, std::size_t axis, double origin, double unit = 1);

}  // namespace bezkit::detail
