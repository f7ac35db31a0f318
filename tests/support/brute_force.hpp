#pragma once

#include <bezkit/bounds.hpp>

// Slow measurements in extended precision that share no code with the library.

namespace bezkit::test {

/// By bisecting Gauss's rule until it agrees with itself to 1e-17.
template <std::size_t Dim>
long double brute_force_length(const Curve<Dim>& curve);

/// By dense sampling, with a ternary search around every sampled minimum.
template <std::size_t Dim>
long double brute_force_distance(const Curve<Dim>& curve, const Point<Dim>& target);

/// The least value of `sign` times a coordinate, found in the same way.
template <std::size_t Dim>
long double brute_force_least(const Curve<Dim>& curve, std::size_t axis, int sign);

}  // namespace bezkit::test
