#include <bezkit/hodograph.hpp>

#include <fmt/format.h>

#include "curve/coordinates.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

template <std::size_t Dim>
Curve<Dim> polynomial_hodograph(const Curve<Dim>& curve, int order) {
    if (order > curve.degree()) return Curve<Dim>({Point<Dim>{}}, {}, curve.interval());
    detail::SmallVector<Point<Dim>> points(curve.points().begin(), curve.points().end());
    for (int n = curve.degree(); n > curve.degree() - order; --n) {
        const double factor = n / curve.interval().length();
        for (int i = 0; i < n; ++i) points[i] = factor * (points[i + 1] - points[i]);
        points.pop_back();
    }
    return Curve<Dim>(points, {}, curve.interval());
}

/// (N / w^k)' = (N' w - k N w') / w^(k + 1), so each order adds n degrees, and does not double
/// them.
template <std::size_t Dim>
Curve<Dim> rational_hodograph(const Curve<Dim>& curve, int order) {
    const long degree = (order + 1L) * curve.degree();
    if (degree > max_degree) {
        throw Undefined(fmt::format("derivative {} has degree {}, above the limit of {}", order,
                                    degree, max_degree));
    }
    const Bernstein w = (1 / curve.weight(0)) * detail::weight_polynomial(curve);
    const auto numerator = [&](std::size_t axis) {
        Bernstein n =
            (1 / curve.weight(0)) * detail::weighted_coordinate(curve, axis, curve.start()[axis]);
        for (int k = 1; k <= order; ++k) {
            n = (1 / curve.interval().length()) * (derivative(n) * w - k * (n * derivative(w)));
        }
        return n;
    };
    Bernstein denominator = w;
    for (int k = 1; k <= order; ++k) denominator = denominator * w;
    return detail::from_coordinates<Dim>(static_cast<int>(degree), numerator, denominator,
                                         curve.interval());
}

}  // namespace

template <std::size_t Dim>
Curve<Dim> hodograph(const Curve<Dim>& curve, int order) {
    if (order < 0) throw InvalidArgument(fmt::format("the order {} is negative", order));
    if (order == 0) return curve;
    try {
        return curve.is_rational() ? rational_hodograph(curve, order)
                                   : polynomial_hodograph(curve, order);
    } catch (const InvalidCurve&) {
        throw Undefined(fmt::format("derivative {} is too large for a double", order));
    }
}

template Curve2 hodograph(const Curve2&, int);
template Curve3 hodograph(const Curve3&, int);

}  // namespace bezkit
