#pragma once

#include "differential/shape_polynomials.hpp"

namespace bezkit::detail {

/// Where a curve turns back so sharply that rounding hides the peak of its curvature from the shape
/// polynomials of a whole stretch.
struct Tip {
    double t;
    /// The tangent turns by 45° within this much of the parameter.
    double width;
    /// Whether the speed there is only a few ulps, or the curve is straight.
    bool is_cusp;
};

template <std::size_t Dim>
std::vector<Tip> find_tips(const Curve<Dim>& curve, const std::vector<ShapePolynomials>& shapes);

/// The tip at the joint of two curves, at the second one's parameter.
template <std::size_t Dim>
std::optional<Tip> tip_between(const Curve<Dim>& first, const Curve<Dim>& second);

/// Fractions of `whole` that close in on each tip that is no cusp. Between them the shape
/// polynomials are made of factors of even size, and so keep their digits.
std::vector<double> cuts_around(const std::vector<Tip>& tips, Interval whole);

}  // namespace bezkit::detail
