#pragma once

#include <bezkit/curve.hpp>

#include <optional>
#include <vector>

#include "numeric/inexact.hpp"

namespace bezkit::detail {

/// Polynomials whose roots are a curve's features, over one stretch of it. With P = A / w, each is
/// the named quantity times a power of w.
struct ShapePolynomials {
    /// The stretch, in the curve's parameter.
    Interval range;
    /// The components of P'.
    std::vector<Inexact> velocity;
    /// Half the derivative of the sum of their squares.
    Inexact speed_slope;
    /// The components of P' × P'': one in the plane, and none if the curve is straight.
    std::vector<Inexact> bend;
    /// Has the sign of the derivative of the curvature: of the signed one in the plane. Empty where
    /// the curvature is constant.
    std::optional<Inexact> curvature_slope;
};

/// For stretches short enough that products of a high degree keep their digits. They also end at
/// `cuts`, which are fractions of the curve.
template <std::size_t Dim>
std::vector<ShapePolynomials> shape_polynomials(const Curve<Dim>& curve,
                                                std::vector<double> cuts = {});

/// Whether the control points lie on a line, to the digits that files keep.
template <std::size_t Dim>
bool is_straight(const Curve<Dim>& curve);

}  // namespace bezkit::detail
