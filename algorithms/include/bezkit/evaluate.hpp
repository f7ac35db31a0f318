#pragma once

#include <bezkit/path.hpp>

#include <vector>

namespace bezkit {

/// The point at `t` and its derivatives up to `order`: P, P', P'', ... with respect to the curve's
/// own parameter. Throws Undefined if one of them is too large for a double.
template <std::size_t Dim>
std::vector<Point<Dim>> derivatives(const Curve<Dim>& curve, double t, int order);

/// At a joint, the later segment's derivatives.
template <std::size_t Dim>
std::vector<Point<Dim>> derivatives(const Path<Dim>& path, double t, int order) {
    return derivatives(path.segment_at(t), t, order);
}

/// One end of a curve or a path.
enum class End { start, end };

template <std::size_t Dim>
struct EndDerivatives {
    Point<Dim> first;
    Point<Dim> second;
};

/// The first two derivatives at an end, in closed form from its three nearest control points.
template <std::size_t Dim>
EndDerivatives<Dim> end_derivatives(const Curve<Dim>& curve, End end);

}  // namespace bezkit
