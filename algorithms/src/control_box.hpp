#pragma once

#include <bezkit/bounds.hpp>

namespace bezkit::detail {

/// The box of the control points, which holds the curve.
template <std::size_t Dim>
inline Box<Dim> control_box(const Curve<Dim>& curve) {
    Box<Dim> box{curve.start(), curve.start()};
    for (const Point<Dim>& point : curve.points()) box = unite(box, {point, point});
    return box;
}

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

/// Zero inside the box.
template <std::size_t Dim>
double distance_to_box(const Point<Dim>& point, const Box<Dim>& box) {
    Point<Dim> gap{};
    for (std::size_t k = 0; k < Dim; ++k) {
        gap[k] = std::max({box.min[k] - point[k], point[k] - box.max[k], 0.0});
    }
    return safe_norm(gap);
}

}  // namespace bezkit::detail
