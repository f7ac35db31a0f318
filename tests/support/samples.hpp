#pragma once

#include <bezkit/bernstein.hpp>
#include <bezkit/curve.hpp>

#include <numbers>
#include <vector>

namespace bezkit::test {

inline constexpr double turn = 2 * std::numbers::pi;

/// Its cusp is at t = 1/2.
inline const Curve2 cusp({{0, 0}, {10, 10}, {0, 10}, {10, 0}});

inline Bernstein with_roots(const std::vector<double>& places) {
    Bernstein product({1.0});
    for (const double root : places) product = product * Bernstein({-root, 1 - root});
    return product;
}

}  // namespace bezkit::test
