#pragma once

#include <bezkit/curve.hpp>

#include <span>

#include "numeric/binomials.hpp"

namespace bezkit::detail {

/// The control values of form(P, P) along the curve, which bound it. The form is symmetric, and
/// affine in each of its two points.
template <std::size_t Dim, class Form>
SmallVector<double, 64> quadratic_values(const Curve<Dim>& curve, const Form& form) {
    const std::span<const Point<Dim>> p = curve.points();
    const std::size_t n = p.size() - 1;
    const std::span<const double> binomial = binomials(n);
    SmallVector<double, 64> sums(2 * n + 1);
    SmallVector<double, 64> totals(2 * n + 1);
    for (std::size_t i = 0; i <= n; ++i) {
        const double of_i = binomial[i] * curve.weight(i);
        const Point<Dim> point = p[i];
        for (std::size_t j = i; j <= n; ++j) {
            const double share = (i == j ? of_i : 2 * of_i) * binomial[j] * curve.weight(j);
            sums[i + j] += share * form(point, p[j]);
            totals[i + j] += share;
        }
    }
    for (std::size_t k = 0; k <= 2 * n; ++k) sums[k] /= totals[k];
    return sums;
}

/// The control values of the squared distance from the origin.
template <std::size_t Dim>
SmallVector<double, 64> squared_distances(const Curve<Dim>& curve) {
    return quadratic_values(curve,
                            [](const Point<Dim>& a, const Point<Dim>& b) { return dot(a, b); });
}

}  // namespace bezkit::detail
