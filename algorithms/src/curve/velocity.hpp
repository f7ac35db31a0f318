#pragma once

#include <bezkit/curve.hpp>

#include <algorithm>

#include "numeric/binomials.hpp"

namespace bezkit::detail {

/// A curve's derivative over [0, 1]: one polynomial over the square of another, each given by its
/// Bernstein coefficients times their binomials. A polynomial curve has no `weights`.
struct Velocity {
    SmallVector<Point3> numerator;
    SmallVector<Point<1>> weights;
};

/// In `unit`s, for a degree of at least 1. Only differences of control points enter, so nothing
/// large cancels.
template <std::size_t Dim>
Velocity velocity_of(const Curve<Dim>& curve, double unit) {
    const std::size_t n = curve.points().size() - 1;
    const double scale = 1 / unit;
    const auto leg = [&](std::size_t i, std::size_t j) {
        return with_dimension<3>(scale * (curve.points()[j] - curve.points()[i]));
    };
    Velocity velocity;
    if (!curve.is_rational()) {
        const std::span<const double> binomial = binomials(n - 1);
        velocity.numerator.resize(n, boost::container::default_init);
        for (std::size_t i = 0; i < n; ++i) {
            velocity.numerator[i] = static_cast<double>(n) * binomial[i] * leg(i, i + 1);
        }
        return velocity;
    }
    const std::span<const double> binomial = binomials(n);
    const double heaviest = *std::max_element(curve.weights().begin(), curve.weights().end());
    for (std::size_t i = 0; i <= n; ++i) {
        velocity.weights.push_back({binomial[i] * (curve.weight(i) / heaviest)});
    }
    velocity.numerator.resize(2 * n - 1);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = i + 1; j <= n; ++j) {
            velocity.numerator[i + j - 1] += static_cast<double>(j - i) * velocity.weights[i][0] *
                                             velocity.weights[j][0] * leg(i, j);
        }
    }
    return velocity;
}

}  // namespace bezkit::detail
