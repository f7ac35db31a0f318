#pragma once

#include <bezkit/path.hpp>

#include <vector>

namespace bezkit::detail {

/// What rounding may do to the path's coordinates.
template <std::size_t Dim>
double rounding_error(const Path<Dim>& path);

/// The stretches between the path's gaps: the path itself, if it has none.
template <std::size_t Dim>
std::vector<Path<Dim>> connected_stretches(const Path<Dim>& path);

/// The curve with its first control point moved, which moves no other point farther.
template <std::size_t Dim>
Curve<Dim> starting_at(const Point<Dim>& start, const Curve<Dim>& curve) {
    SmallVector<Point<Dim>> points(curve.points().begin(), curve.points().end());
    points.front() = start;
    return Curve<Dim>(points, curve.weights(), curve.interval());
}

}  // namespace bezkit::detail
