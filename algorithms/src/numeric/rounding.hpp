#pragma once

#include <bezkit/point.hpp>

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

}  // namespace bezkit::detail
