#include <bezkit/curve.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "numeric/bernstein_sum.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {

static_assert(max_degree <= detail::max_tabled_degree);

namespace {

template <std::size_t Dim>
void check_points(std::span<const Point<Dim>> points) {
    if (points.empty()) throw InvalidCurve("a curve needs at least one control point");
    if (points.size() > max_degree + 1) {
        throw InvalidCurve(
            fmt::format("degree {} is above the limit of {}", points.size() - 1, max_degree));
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!detail::is_finite(points[i])) {
            throw InvalidCurve(fmt::format("control point {} is not finite", i));
        }
    }
}

void check_weights(std::span<const double> weights, std::size_t points) {
    if (!weights.empty() && weights.size() != points) {
        throw InvalidCurve(
            fmt::format("{} control points need as many weights, not {}", points, weights.size()));
    }
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (!(weights[i] > 0) || !std::isfinite(weights[i])) {
            throw InvalidCurve(
                fmt::format("weight {} is {}, but must be positive and finite", i, weights[i]));
        }
    }
}

/// Horner's rule in u / (1 - u) or its inverse, whichever is at most 1. Summing offsets from the
/// nearer end keeps every digit far from the origin, and dividing by the sum of the shares cancels
/// the rounding that all terms have in common. No branch depends on `u`.
template <bool Rational, std::size_t Dim>
Point<Dim> point_inside(const Curve<Dim>& curve, double u) {
    const std::ptrdiff_t degree = curve.degree();
    const double* binomial = detail::binomials(degree).data();
    const std::ptrdiff_t from_end = u > 0.5;
    const std::ptrdiff_t step = 2 * from_end - 1;
    const Point<Dim>* points = curve.points().data();
    const Point<Dim> origin = points[from_end * degree];
    const double near = std::min(u, 1 - u);
    const double ratio = near / (1 - near);
    Point<Dim> sum{};
    double total = 0;
    for (std::ptrdiff_t k = 0, i = degree - from_end * degree; k <= degree; ++k, i += step) {
        const double share = Rational ? binomial[k] * curve.weights()[i] : binomial[k];
        sum = sum * ratio + share * (points[i] - origin);
        total = total * ratio + share;
    }
    return origin + sum / total;
}

}  // namespace

template <std::size_t Dim>
Curve<Dim>::Curve(detail::List<Point<Dim>> points, detail::List<double> weights, Interval interval)
    : interval_(interval) {
    check_points<Dim>(points);
    check_weights(weights, points.size());
    if (!(interval.length() > 0) || !std::isfinite(interval.length())) {
        throw InvalidCurve(fmt::format("the interval [{}, {}] is empty or not finite",
                                       interval.start, interval.end));
    }
    points_.assign(points.begin(), points.end());
    if (std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to()) != weights.end()) {
        weights_.assign(weights.begin(), weights.end());
    }
}

template <std::size_t Dim>
Point<Dim> Curve<Dim>::point_at_fraction(double u) const {
    if (0 <= u && u <= 1) {
        return is_rational() ? point_inside<true>(*this, u) : point_inside<false>(*this, u);
    }
    const Point<Dim> origin = u < 0 ? start() : end();
    const auto offset = [&](std::size_t i) { return points_[i] - origin; };
    detail::SmallVector<Point<Dim>> weighted;
    for (std::size_t i = 0; i < points_.size(); ++i) weighted.push_back(weight(i) * offset(i));
    const Point<Dim> sum = detail::bernstein_sum<Point<Dim>>({weighted.data(), weighted.size()}, u);
    return origin + (is_rational() ? sum / detail::bernstein_sum(weights(), u) : sum);
}

template class Curve<2>;
template class Curve<3>;

}  // namespace bezkit
