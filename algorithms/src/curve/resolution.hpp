#pragma once

#include <bezkit/curve.hpp>

#include "numeric/rounding.hpp"

namespace bezkit::detail {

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
