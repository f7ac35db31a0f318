#pragma once

#include <bezkit/path.hpp>

namespace bezkit {

/// The `order`-th derivative as a curve over the same interval. A polynomial curve loses a degree
/// each time, down to the point 0. A rational one of degree n gives degree (order + 1) n, over the
/// denominator to that power; Undefined is thrown if that passes `max_degree`.
template <std::size_t Dim>
Curve<Dim> hodograph(const Curve<Dim>& curve, int order = 1);

/// The result has a gap wherever that derivative jumps.
template <std::size_t Dim>
Path<Dim> hodograph(const Path<Dim>& path, int order = 1) {
    return map_segments(path, [order](const Curve<Dim>& part) { return hodograph(part, order); });
}

}  // namespace bezkit
