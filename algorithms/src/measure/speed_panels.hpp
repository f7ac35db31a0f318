#pragma once

#include <array>

#include "curve/velocity.hpp"

namespace bezkit::detail {

/// Gauss–Legendre rules. Their relative errors on a smooth panel are below 7e-11 and 2e-16.
enum class Rule { ten_points, fifteen_points };

/// The integrals of the speed over several stretches of one width.
struct Panels {
    static constexpr std::size_t count = 8;

    std::array<double, count> length;
    /// A proven bound on the error, without rounding. Infinite if there is none.
    std::array<double, count> error;
    /// Bit i is set if panel i must be divided: the speed may have a singularity near it, and its
    /// error is above `negligible`.
    unsigned rough;
};

/// Does the first `used` panels. The width should not exceed 1 / degree, or rounding grows.
Panels integrate_panels(const Velocity& velocity, std::span<const double, Panels::count> starts,
                        std::size_t used, double width, Rule rule, double negligible);

}  // namespace bezkit::detail
