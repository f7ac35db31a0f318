#include "curve/inexact_coordinates.hpp"

#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

/// Weights only matter in proportion; scaling by a power of two keeps their products in range.
template <std::size_t Dim>
double weight_scale(const Curve<Dim>& curve) {
    if (!curve.is_rational()) return 1;
    return std::ldexp(
        1.0, -std::ilogb(*std::max_element(curve.weights().begin(), curve.weights().end())));
}

}  // namespace

template <std::size_t Dim>
Inexact denominator(const Curve<Dim>& curve) {
    if (!curve.is_rational()) return {Bernstein({1.0}), Bernstein({0.0})};
    return weight_scale(curve) * rounded(Bernstein(curve.weights()));
}

template <std::size_t Dim>
Inexact numerator(const Curve<Dim>& curve, std::size_t axis, double origin, double unit) {
    const double scale = weight_scale(curve) / unit;
    const auto coordinate = [&](int i) { return curve.points()[i][axis]; };
    const auto value = [&](int i) { return scale * curve.weight(i) * (coordinate(i) - origin); };
    return {tabulate(curve.degree(), value), tabulate(curve.degree(), [&](int i) {
                return epsilon *
                       (scale * curve.weight(i) * std::abs(coordinate(i)) + std::abs(value(i)));
            })};
}

template Inexact denominator(const Curve2&);
template Inexact denominator(const Curve3&);
template Inexact numerator(const Curve2&, std::size_t, double, double);
template Inexact numerator(const Curve3&, std::size_t, double, double);

}  // namespace bezkit::detail
