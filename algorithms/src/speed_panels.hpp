#pragma once

#include <bezkit/curve.hpp>

#include <array>

namespace bezkit::detail {

/// A curve's speed over [0, 1]: the norm of one polynomial over the square of another, each given
/// by its Bernstein coefficients times their binomials. A polynomial curve has no `weights`.
struct Speed {
    SmallVector<Point3> numerator;
    SmallVector<double> weights;
};

/// Gauss–Legendre rules. Their relative errors on a smooth panel are below 7e-11 and 2e-16.
enum class Rule { ten_points, fifteen_points };

/// The integrals of the speed over equal stretches, side by side.
struct Panels {
    static constexpr std::size_t count = 8;

    std::array<double, count> length;
    /// A proven bound on the error, without rounding. Infinite if there is none.
    std::array<double, count> error;
    /// Bit i is set if the speed has no singularity near panel i, so the rule has its full order.
    unsigned smooth;
};

/// The panels that make up `range`. None should be wider than 1 / degree, or rounding grows.
Panels integrate_panels(const Speed& speed, Interval range, Rule rule);

}  // namespace bezkit::detail
