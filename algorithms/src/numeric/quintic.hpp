#pragma once

#include <array>

namespace bezkit::detail {

/// The coefficients of the powers of u - 1/2, computed from numbers of about size 1.
using Quintic = std::array<double, 6>;

/// Where a polynomial rises through zero in [0, 1], ascending.
struct Rises {
    std::array<double, 8> at;
    std::size_t count = 0;
    bool starts_positive = false;
};

/// False, unless the roots are well apart and steep, and so certain and accurate.
bool find_rises(const Quintic& polynomial, Rises& rises);

}  // namespace bezkit::detail
