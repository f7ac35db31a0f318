#pragma once

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <cmath>

namespace bezkit::detail {

/// Throws InvalidArgument unless the tolerance is finite, and well above the `rounding` of the
/// work.
inline void check_tolerance(double tolerance, double rounding = 0) {
    if (!(tolerance > 0) || !std::isfinite(tolerance)) {
        throw InvalidArgument(
            fmt::format("the tolerance {} is not positive and finite", tolerance));
    }
    if (tolerance < 4 * rounding) {
        throw InvalidArgument(
            fmt::format("a tolerance of {:.3g} is below the {:.1g} that doubles can give at "
                        "these coordinates",
                        tolerance, 4 * rounding));
    }
}

}  // namespace bezkit::detail
