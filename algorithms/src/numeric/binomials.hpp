#pragma once

#include <bezkit/detail/containers.hpp>
#include <bezkit/detail/extended.hpp>

#include <span>

namespace bezkit::detail {

/// The highest n in the table of binomials, which covers the degree of every curve.
inline constexpr int max_tabled_degree = 500;

/// C(n, 0) ... C(n, n) for n up to `max_tabled_degree`.
std::span<const double> binomials(std::size_t n);

/// The same for the far higher degrees of products, where a double would overflow.
SmallVector<Extended, 32> long_binomials(std::size_t n);

}  // namespace bezkit::detail
