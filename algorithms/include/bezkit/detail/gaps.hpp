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

/// Adds the path's segments, with their intervals moved to follow the last one, or to start at 0.
template <std::size_t Dim>
void append_segments(std::vector<Curve<Dim>>& segments, const Path<Dim>& path);

/// The curve with its first control point moved, which moves no other point farther.
template <std::size_t Dim>
Curve<Dim> starting_at(const Point<Dim>& start, const Curve<Dim>& curve) {
    SmallVector<Point<Dim>> points(curve.points().begin(), curve.points().end());
    points.front() = start;
    return Curve<Dim>(points, curve.weights(), curve.interval());
}

template <std::size_t Dim>
Path<Dim> starting_at(const Point<Dim>& start, const Path<Dim>& path) {
    std::vector<Curve<Dim>> segments = path.segments();
    segments.front() = starting_at(start, segments.front());
    return Path<Dim>(std::move(segments));
}

/// The path with its last control point moved.
template <std::size_t Dim>
Path<Dim> ending_at(const Point<Dim>& end, const Path<Dim>& path) {
    std::vector<Curve<Dim>> segments = path.segments();
    const Curve<Dim>& last = path.segments().back();
    SmallVector<Point<Dim>> points(last.points().begin(), last.points().end());
    points.back() = end;
    segments.back() = Curve<Dim>(points, last.weights(), last.interval());
    return Path<Dim>(std::move(segments));
}

}  // namespace bezkit::detail
