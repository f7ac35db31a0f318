#pragma once

#include <array>

#include "velocity.hpp"

namespace bezkit::detail {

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
Panels integrate_panels(const Velocity& velocity, Interval range, Rule rule);

}  // namespace bezkit::detail
