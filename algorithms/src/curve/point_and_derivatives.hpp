#pragma once

#include <bezkit/curve.hpp>

namespace bezkit::detail {

/// A point with its first two derivatives, as OCCT's `D2` gives them.
template <std::size_t Dim>
struct PointAndDerivatives {
    Point<Dim> point;
    Point<Dim> first;
    Point<Dim> second;
};

/// At the fraction `u` of the interval, from 0 to 1, and with respect to that fraction. For inner
/// loops: it takes time linear in the degree, and neither checks nor allocates.
template <std::size_t Dim>
PointAndDerivatives<Dim> point_and_derivatives(const Curve<Dim>& curve, double u);

}  // namespace bezkit::detail
