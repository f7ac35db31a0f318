#pragma once

#include <bezkit/curve.hpp>

#include <vector>

// References in 50 digits that share no code with the library, rounded to double at the end.

namespace bezkit::test {

/// P, P', ... at `t`, from the defining sum and Taylor series division.
template <std::size_t Dim>
std::vector<Point<Dim>> exact_derivatives(const Curve<Dim>& curve, double t, int order);

template <std::size_t Dim>
Point<Dim> exact_point(const Curve<Dim>& curve, double t) {
    return exact_derivatives(curve, t, 0)[0];
}

/// The control points of both halves, in order, with the common one once.
template <std::size_t Dim>
std::vector<Point<Dim>> exact_split(const Curve<Dim>& curve, double t);

/// The control points after `by` elevations of one degree each.
template <std::size_t Dim>
std::vector<Point<Dim>> exact_elevation(const Curve<Dim>& curve, int by);

/// The derivatives with respect to arc length at `t`, P itself first, by series arithmetic.
template <std::size_t Dim>
std::vector<Point<Dim>> exact_arc_derivatives(const Curve<Dim>& curve, double t, int order);

}  // namespace bezkit::test
