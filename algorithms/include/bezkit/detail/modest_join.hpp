#pragma once

#include <bezkit/path.hpp>

// When the result of `match` or `blend` counts as near its input. Beyond that they look for a
// better one, and their commands warn if there is none.

namespace bezkit::detail {

/// How far `match` may move `second`: by the gap, and by the size of the segment that changes.
template <std::size_t Dim>
double modest_movement(const Path<Dim>& first, const Path<Dim>& second);

/// A blend's length over the gap that it bridges.
template <std::size_t Dim>
double detour(const Curve<Dim>& blend);

/// Ends that point away from each other need about this much.
inline constexpr double modest_detour = 5;

}  // namespace bezkit::detail
