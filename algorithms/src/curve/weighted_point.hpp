#pragma once

#include <bezkit/curve.hpp>

namespace bezkit::detail {

template <std::size_t Dim>
struct WeightedPoint {
    Point<Dim> point;
    double weight;
};

/// Equal coordinates stay equal to the bit, so a flat curve stays flat and a doubled point doubled.
template <std::size_t Dim>
inline Point<Dim> mix(const Point<Dim>& a, const Point<Dim>& b, double u) {
    return a + u * (b - a);
}

/// Interpolates in homogeneous coordinates without forming them, which far from the origin would
/// cost digits. Starting from the nearer point makes u = 0 and u = 1 exact.
template <std::size_t Dim>
inline WeightedPoint<Dim> mix(const WeightedPoint<Dim>& a, const WeightedPoint<Dim>& b, double u) {
    const double of_a = (1 - u) * a.weight;
    const double of_b = u * b.weight;
    const double sum = of_a + of_b;
    return {of_b <= of_a ? mix(a.point, b.point, of_b / sum) : mix(b.point, a.point, of_a / sum),
            a.weight == b.weight ? a.weight : sum};
}

template <std::size_t Dim>
SmallVector<WeightedPoint<Dim>> weighted_points(const Curve<Dim>& curve) {
    SmallVector<WeightedPoint<Dim>> result;
    for (int i = 0; i <= curve.degree(); ++i)
        result.push_back({curve.points()[i], curve.weight(i)});
    return result;
}

template <std::size_t Dim>
Curve<Dim> to_curve(const SmallVector<WeightedPoint<Dim>>& controls, Interval interval) {
    SmallVector<Point<Dim>> points;
    SmallVector<double> weights;
    for (const auto& [point, weight] : controls) {
        points.push_back(point);
        weights.push_back(weight);
    }
    return Curve<Dim>(points, weights, interval);
}

}  // namespace bezkit::detail
