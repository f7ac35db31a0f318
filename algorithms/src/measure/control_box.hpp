#pragma once

#include <bezkit/bounds.hpp>

#include "numeric/norms.hpp"

namespace bezkit::detail {

/// The box of the control points, which holds the curve.
template <std::size_t Dim>
inline Box<Dim> control_box(const Curve<Dim>& curve) {
    Box<Dim> box{curve.start(), curve.start()};
    for (const Point<Dim>& point : curve.points()) box = unite(box, {point, point});
    return box;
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
