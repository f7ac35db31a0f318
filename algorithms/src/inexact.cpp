#include "inexact.hpp"

#include "rounding.hpp"

namespace bezkit::detail {
namespace {

template <class Coefficient>
Bernstein tabulate(int degree, const Coefficient& coefficient) {
    SmallVector<double, 16> values;
    for (int i = 0; i <= degree; ++i) values.push_back(coefficient(i));
    return Bernstein(values);
}

Bernstein magnitude(const Bernstein& a) {
    return tabulate(a.degree(), [&](int i) { return std::abs(a[i]); });
}

/// The error, and room for one more rounding of each coefficient.
Bernstein widened_error(const Inexact& a) {
    return tabulate(a.value.degree(),
                    [&](int i) { return a.error[i] + epsilon * std::abs(a.value[i]); });
}

/// Weights only matter in proportion; scaling by a power of two keeps their products in range.
template <std::size_t Dim>
double weight_scale(const Curve<Dim>& curve) {
    if (!curve.is_rational()) return 1;
    return std::ldexp(
        1.0, -std::ilogb(*std::max_element(curve.weights().begin(), curve.weights().end())));
}

}  // namespace

bool Inexact::is_noise() const {
    for (int i = 0; i <= value.degree(); ++i) {
        if (std::abs(value[i]) > error[i]) return false;
    }
    return true;
}

Inexact rounded(const Bernstein& value, double absolute) {
    return {value, tabulate(value.degree(),
                            [&](int i) { return absolute + 2 * epsilon * std::abs(value[i]); })};
}

Inexact operator+(const Inexact& a, const Inexact& b) {
    return {a.value + b.value, widened_error(a) + widened_error(b)};
}

Inexact operator-(const Inexact& a, const Inexact& b) {
    return {a.value - b.value, widened_error(a) + widened_error(b)};
}

Inexact operator*(const Inexact& a, const Inexact& b) {
    return {a.value * b.value, magnitude(a.value) * widened_error(b) +
                                   widened_error(a) * (magnitude(b.value) + b.error)};
}

Inexact operator*(double factor, const Inexact& a) {
    return {factor * a.value, std::abs(factor) * a.error};
}

Inexact derivative(const Inexact& a) {
    const int n = a.value.degree();
    const Bernstein slopes = derivative(a.value);
    return {slopes, tabulate(slopes.degree(), [&](int i) {
                return n * (a.error[i] + a.error[std::min(i + 1, n)]) +
                       epsilon * std::abs(slopes[i]);
            })};
}

Inexact trim(const Inexact& a, Interval range) {
    return {trim(a.value, range), trim(widened_error(a), range)};
}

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
