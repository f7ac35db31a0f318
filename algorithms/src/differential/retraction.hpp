#pragma once

#include <bezkit/curve.hpp>

#include <algorithm>
#include <vector>

#include "curve/resolution.hpp"
#include "numeric/norms.hpp"

namespace bezkit::detail {

/// In resolutions. Rounding leaves a shorter handle neither a direction nor a curvature.
inline constexpr double shortest_handle = 32;

/// The curve with the control points that are only a few ulps from an end moved onto it. `noise` is
/// their uncertainty, if that is more than their own rounding.
template <std::size_t Dim>
Curve<Dim> retracted(const Curve<Dim>& curve, double noise = 0) {
    const int n = curve.degree();
    // A curve that is itself only a few ulps long keeps its shape.
    const double reach =
        std::min(shortest_handle * std::max(noise, resolution(curve)), 1e-3 * extent(curve));
    const auto is_near = [&](int i, int end) {
        return 0 < i && i < n && max_norm(curve.points()[i] - curve.points()[end]) <= reach;
    };
    if (!is_near(1, 0) && !is_near(n - 1, n)) return curve;
    std::vector<Point<Dim>> points(curve.points().begin(), curve.points().end());
    for (int i = 1; is_near(i, 0); ++i) points[i] = curve.start();
    for (int i = n - 1; is_near(i, n); --i) points[i] = curve.end();
    return Curve<Dim>(points, curve.weights(), curve.interval());
}

}  // namespace bezkit::detail
