#pragma once

#include <bezkit/path.hpp>

#include <optional>
#include <vector>

namespace bezkit {

template <std::size_t Dim>
struct InterpolationOptions {
    /// Returns to the first point, and is as smooth there as anywhere.
    bool closed = false;
    /// Directions of travel, of any length. An end without one has no curvature.
    std::optional<Point<Dim>> start_tangent{};
    std::optional<Point<Dim>> end_tangent{};
};

/// The C2 cubic spline through the points, a segment from each to the next. Its parameter is the
/// length along the polyline. A point that repeats the one before it counts once. Throws
/// InvalidArgument for too few points, a tangent of length 0, or tangents on a closed curve.
template <std::size_t Dim>
Path<Dim> interpolate(const std::vector<Point<Dim>>& points,
                      const InterpolationOptions<Dim>& options = {});

}  // namespace bezkit
