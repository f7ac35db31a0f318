#pragma once

#include <bezkit/path.hpp>

namespace bezkit {

template <std::size_t Dim>
struct Nearest {
    double t;
    Point<Dim> point;
    double distance;
};

/// The global minimum of the distance, ends included. Of places that are equally near but for
/// rounding, the one with the least parameter is given: for a circle's centre, the start.
/// Throws InvalidArgument if `target` is not finite.
template <std::size_t Dim>
Nearest<Dim> nearest(const Curve<Dim>& curve, const Point<Dim>& target);
template <std::size_t Dim>
Nearest<Dim> nearest(const Path<Dim>& path, const Point<Dim>& target);

}  // namespace bezkit
