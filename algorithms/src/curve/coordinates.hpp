#pragma once

#include <bezkit/bernstein.hpp>
#include <bezkit/curve.hpp>

namespace bezkit::detail {

/// The curve's weights as a polynomial: the constant 1 unless it is rational.
template <std::size_t Dim>
Bernstein weight_polynomial(const Curve<Dim>& curve) {
    return curve.is_rational() ? Bernstein(curve.weights()) : Bernstein({1.0});
}

/// (coordinate - origin) times the weights.
template <std::size_t Dim>
Bernstein weighted_coordinate(const Curve<Dim>& curve, std::size_t axis, double origin) {
    SmallVector<double, 16> values;
    for (int i = 0; i <= curve.degree(); ++i) {
        values.push_back(curve.weight(i) * (curve.points()[i][axis] - origin));
    }
    return Bernstein(values);
}

/// The curve whose coordinates are numerator(axis) / denominator, at the degree given.
template <std::size_t Dim, class Numerator>
Curve<Dim> from_coordinates(int degree, const Numerator& numerator, const Bernstein& denominator,
                            Interval interval) {
    const bool rational = denominator.degree() > 0;
    const Bernstein weights =
        rational ? elevate(denominator, degree - denominator.degree()) : denominator;
    SmallVector<Point<Dim>> points(degree + 1);
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        const Bernstein own = numerator(axis);
        const Bernstein values = elevate(own, degree - own.degree());
        for (int i = 0; i <= degree; ++i) points[i][axis] = values[i] / weights[rational ? i : 0];
    }
    return Curve<Dim>(points, rational ? List<double>(weights.coefficients()) : List<double>(),
                      interval);
}

}  // namespace bezkit::detail
