#pragma once

#include <bezkit/point.hpp>

#include <algorithm>
#include <cmath>
#include <span>

namespace bezkit::detail {

/// The largest magnitude of a coordinate: a norm that neither overflows nor underflows.
template <std::size_t Dim>
double max_norm(const Point<Dim>& vector) {
    double largest = 0;
    for (const double value : vector.coordinates) largest = std::max(largest, std::abs(value));
    return largest;
}

/// The norm, also where the squares of the coordinates leave a double's range.
template <std::size_t Dim>
inline double safe_norm(const Point<Dim>& vector) {
    const double plain = norm(vector);
    if (1e-140 < plain && plain < 1e140) return plain;
    const double unit = max_norm(vector);
    return unit == 0 ? 0 : unit * norm(vector / unit);
}

template <std::size_t Dim>
double polygon_length(std::span<const Point<Dim>> points) {
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i) sum += safe_norm(points[i] - points[i - 1]);
    return sum;
}

}  // namespace bezkit::detail
