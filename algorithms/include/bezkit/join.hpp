#pragma once

#include <bezkit/evaluate.hpp>
#include <bezkit/path.hpp>

// Smooth joints by construction. Each function throws Undefined if a neighbour has no bounded
// derivative by arc length of the order asked, as at the end of (0,0) (4,3) (8,0) (8,0) for G2.

namespace bezkit {

/// The highest order of continuity that `match` and `blend` make.
inline constexpr int max_join_order = 8;

enum class Smoothness { geometric, parametric };

template <std::size_t Dim>
struct Matched {
    Path<Dim> path;
    /// A bound, tight to a thousandth, on how far any point of the path moved.
    double moved;
};

/// `second` with its start moved to continue the end of `first` with G^order or C^order.
/// At most the first `order` + 1 control points move, each no farther than it must, and the weights
/// stay. The first segment is elevated if its far end, or a smooth joint there, would suffer.
/// If G^order would move it by more than its size, its first handle is shortened instead.
template <std::size_t Dim>
Matched<Dim> match(const Path<Dim>& first, const Path<Dim>& second, int order,
                   Smoothness smoothness = Smoothness::geometric);

/// How a blend meets one of its neighbours.
struct BlendEnd {
    /// The end of the neighbour.
    End side;
    /// G^order.
    int order = 2;
    /// Above 1 the blend follows the neighbour for longer, below 1 it leaves sooner.
    double tension = 1;
};

/// The polynomial curve of degree `from.order` + `to.order` + 1 that leads from `first` to
/// `second`. At tension 1 its end speeds are those that bend it least, which avoids loops and
/// cusps. Beside a short handle they are lowered, so that it makes no wide detour.
template <std::size_t Dim>
Curve<Dim> blend(const Path<Dim>& first, const BlendEnd& from, const Path<Dim>& second,
                 const BlendEnd& to);

/// From the end of `first` to the start of `second`, G^order at both.
template <std::size_t Dim>
Curve<Dim> blend(const Path<Dim>& first, const Path<Dim>& second, int order) {
    return blend(first, {End::end, order}, second, {End::start, order});
}

}  // namespace bezkit
