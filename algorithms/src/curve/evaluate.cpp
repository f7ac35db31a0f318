#include <bezkit/evaluate.hpp>

#include <fmt/format.h>

#include "numeric/bernstein_sum.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

/// The derivatives of Σ B_i values[i] from `first` to `order`. Differencing before summing keeps
/// the digits.
template <class T>
std::vector<T> polynomial_derivatives(detail::SmallVector<T> values, double u, double length,
                                      int order, int first = 0) {
    std::vector<T> result(order + 1);
    for (int k = 0; k <= order && !values.empty(); ++k) {
        if (k >= first) result[k] = detail::bernstein_sum<T>({values.data(), values.size()}, u);
        const double factor = static_cast<double>(values.size() - 1) / length;
        for (std::size_t i = 0; i + 1 < values.size(); ++i) {
            values[i] = factor * (values[i + 1] - values[i]);
        }
        values.pop_back();
    }
    return result;
}

/// Leibniz's rule on w (P - origin). With the point itself as origin, nothing large cancels.
template <std::size_t Dim>
std::vector<Point<Dim>> rational_derivatives(const Curve<Dim>& curve, const Point<Dim>& origin,
                                             double u, int order) {
    const double length = curve.interval().length();
    detail::SmallVector<Point<Dim>> weighted;
    for (int i = 0; i <= curve.degree(); ++i) {
        weighted.push_back(curve.weight(i) * (curve.points()[i] - origin));
    }
    auto result = polynomial_derivatives<Point<Dim>>(weighted, u, length, order);
    const auto w = polynomial_derivatives<double>({curve.weights().begin(), curve.weights().end()},
                                                  u, length, order);
    for (int k = 0; k <= order; ++k) {
        const std::span<const double> binomial = detail::binomials(k);
        for (int j = 1; j <= k; ++j) result[k] -= binomial[j] * w[j] * result[k - j];
        result[k] /= w[0];
    }
    return result;
}

}  // namespace

template <std::size_t Dim>
std::vector<Point<Dim>> derivatives(const Curve<Dim>& curve, double t, int order) {
    if (order < 0 || order > max_degree) {
        throw InvalidArgument(fmt::format("order {} is not from 0 to {}", order, max_degree));
    }
    if (!std::isfinite(t)) throw InvalidArgument("the parameter is not a finite number");
    const double u = curve.interval().fraction(t);
    const Point<Dim> point = curve(t);
    auto result = curve.is_rational() ? rational_derivatives(curve, point, u, order)
                                      : polynomial_derivatives<Point<Dim>>(
                                            {curve.points().begin(), curve.points().end()}, u,
                                            curve.interval().length(), order, 1);
    result[0] = point;
    for (int k = 0; k <= order; ++k) {
        if (!detail::is_finite(result[k])) {
            throw Undefined(fmt::format("derivative {} at {} is too large for a double", k, t));
        }
    }
    return result;
}

template <std::size_t Dim>
EndDerivatives<Dim> end_derivatives(const Curve<Dim>& curve, End end) {
    const int n = curve.degree();
    // The i-th control point from this end, relative to the end's own point and weight.
    const auto index = [&](int i) {
        return end == End::start ? std::min(i, n) : std::max(n - i, 0);
    };
    const auto leg = [&](int i) { return curve.points()[index(i)] - curve.points()[index(0)]; };
    const auto w = [&](int i) { return curve.weight(index(i)) / curve.weight(index(0)); };
    const double h = curve.interval().length();
    const double direction = end == End::start ? 1 : -1;
    return {direction * n * w(1) / h * leg(1),
            n * ((n - 1) * w(2) * leg(2) - 2 * w(1) * (n * w(1) - 1) * leg(1)) / (h * h)};
}

template std::vector<Point2> derivatives(const Curve2&, double, int);
template std::vector<Point3> derivatives(const Curve3&, double, int);
template EndDerivatives<2> end_derivatives(const Curve2&, End);
template EndDerivatives<3> end_derivatives(const Curve3&, End);

}  // namespace bezkit
