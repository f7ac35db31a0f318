#pragma once

#include <bezkit/path.hpp>

#include <algorithm>

namespace bezkit {

/// A box along the axes, faces included.
template <std::size_t Dim>
struct Box {
    Point<Dim> min;
    Point<Dim> max;

    friend constexpr bool operator==(const Box&, const Box&) = default;
};

using Box2 = Box<2>;
using Box3 = Box<3>;

/// The least box that holds both.
template <std::size_t Dim>
constexpr Box<Dim> unite(Box<Dim> a, const Box<Dim>& b) {
    for (std::size_t k = 0; k < Dim; ++k) {
        a.min[k] = std::min(a.min[k], b.min[k]);
        a.max[k] = std::max(a.max[k], b.max[k]);
    }
    return a;
}

/// The box of the curve itself: never too small, and too large only by rounding. A face is exact
/// where an end of the curve gives it and no control point lies beyond.
template <std::size_t Dim>
Box<Dim> bounds(const Curve<Dim>& curve);
template <std::size_t Dim>
Box<Dim> bounds(const Path<Dim>& path);

}  // namespace bezkit
