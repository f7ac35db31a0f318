#pragma once

#include <bezkit/path.hpp>

#include <optional>
#include <vector>

// Splines near points that are given in their order along the curve. A spline of degree n is
// C^(n-1) but at corners. It passes through the corners and the ends, and its parameter is about
// its length. Points may repeat. Each function throws InvalidArgument for too few different points.

namespace bezkit {

/// The highest degree of a fit, and the most segments that can be asked for.
inline constexpr int max_fit_degree = 25;
inline constexpr int max_fit_segments = 100'000;

struct FitOptions {
    int degree = 3;
    /// Returns to the first point, and is smooth there unless that is a corner.
    bool closed = false;
    /// The turn, in radians, beyond which a point is a corner. Without it that is 0.6, but more in
    /// the middle of a tight bend, and less for a lone kink.
    std::optional<double> corner_angle{};
};

template <std::size_t Dim>
struct Fitted {
    Path<Dim> path;
    /// The largest distance of a point from the path.
    double deviation;
};

/// Few segments within `tolerance` of every point. Between two points the path strays from their
/// chord by little more than the neighbouring points suggest. Throws InvalidArgument at once for a
/// tolerance that doubles cannot give at these coordinates.
template <std::size_t Dim>
Fitted<Dim> fit(const std::vector<Point<Dim>>& points, double tolerance,
                const FitOptions& options = {});

/// The nearest spline of exactly this many segments that the search finds. Corners are kept if
/// there are enough segments for all of them.
template <std::size_t Dim>
Fitted<Dim> fit_segments(const std::vector<Point<Dim>>& points, int segments,
                         const FitOptions& options = {});

}  // namespace bezkit
