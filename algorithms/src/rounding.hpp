#pragma once

#include <bezkit/curve.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace bezkit::detail {

inline constexpr double epsilon = std::numeric_limits<double>::epsilon();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

template <std::size_t Dim>
bool is_finite(const Point<Dim>& point) {
    return std::all_of(point.coordinates.begin(), point.coordinates.end(),
                       [](double value) { return std::isfinite(value); });
}

/// About one ulp of the largest coordinate: what the control points themselves cannot resolve.
template <std::size_t Dim>
double resolution(const Curve<Dim>& curve) {
    double largest = 0;
    for (const Point<Dim>& point : curve.points()) {
        for (const double value : point.coordinates) largest = std::max(largest, std::abs(value));
    }
    return epsilon * largest;
}

}  // namespace bezkit::detail
