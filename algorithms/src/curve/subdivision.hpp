#pragma once

#include <bezkit/split.hpp>

#include "curve/curve_access.hpp"

// What the searches that halve a curve have in common.

namespace bezkit::detail {

/// Only weights that differ by dozens of orders of magnitude lead this deep.
inline constexpr int max_halvings = 200;

/// The curve over [0, 1], with `origin` at zero, lengths in `unit`s and no weight above 1.
template <std::size_t Dim>
Curve<Dim> localised(const Curve<Dim>& curve, const Point<Dim>& origin, double unit) {
    auto result = CurveAccess::unset<Dim>(curve.points().size(), curve.is_rational(), {});
    const double scale = 1 / unit;
    std::transform(curve.points().begin(), curve.points().end(), CurveAccess::points(result),
                   [&](const Point<Dim>& point) { return scale * (point - origin); });
    double heaviest = 0;
    for (const double weight : curve.weights()) heaviest = std::max(heaviest, weight);
    std::transform(curve.weights().begin(), curve.weights().end(), CurveAccess::weights(result),
                   [&](double weight) { return weight / heaviest; });
    return result;
}

/// The halves of a curve over [0, 1], each over [0, 1] again. `depth` counts the halvings so far.
template <std::size_t Dim>
Halves<Curve<Dim>> halve(const Curve<Dim>& piece, int depth) {
    if (depth >= max_halvings) {
        throw NotConverged("the search reached its bound of 200 halvings; balance the weights");
    }
    Halves<Curve<Dim>> halves = split(piece, 0.5);
    CurveAccess::interval(halves.left) = CurveAccess::interval(halves.right) = {};
    return halves;
}

/// How a list of control values runs. With positive weights their function crosses no level more
/// often than they do, so it runs the same way, unless they are wavy.
enum class Shape { rising, falling, valley, hill, wavy };

/// Constant values count as rising.
template <class Value>
Shape shape_of(std::size_t count, const Value& value) {
    int trend = 0;
    int turns = 0;
    for (std::size_t i = 1; i < count; ++i) {
        const int step =
            static_cast<int>(value(i) > value(i - 1)) - static_cast<int>(value(i) < value(i - 1));
        turns += static_cast<int>(step * trend < 0);
        trend = step == 0 ? trend : step;
    }
    if (turns > 1) return Shape::wavy;
    if (turns == 1) return trend > 0 ? Shape::valley : Shape::hill;
    return trend < 0 ? Shape::falling : Shape::rising;
}

}  // namespace bezkit::detail
