#pragma once

#include <bezkit/path.hpp>

// Degree elevation in one step: the same point at every parameter, with the ends kept to the bit.
// Asking for a lower degree, or one above `max_degree`, throws InvalidArgument.

namespace bezkit {

template <std::size_t Dim>
Curve<Dim> elevate(const Curve<Dim>& curve, int by = 1);

template <std::size_t Dim>
Curve<Dim> elevate_to(const Curve<Dim>& curve, int degree);

template <std::size_t Dim>
Path<Dim> elevate(const Path<Dim>& path, int by = 1) {
    return map_segments(path, [by](const Curve<Dim>& segment) { return elevate(segment, by); });
}

template <std::size_t Dim>
Path<Dim> elevate_to(const Path<Dim>& path, int degree) {
    return map_segments(
        path, [degree](const Curve<Dim>& segment) { return elevate_to(segment, degree); });
}

}  // namespace bezkit
