// Derivatives from the curve's Taylor series at the point, with an error bound on each term. Those
// by arc length come from dividing by the series of the speed. The series is cut off at the order
// that is asked for, so nothing iterates.

#include "differential/local_derivatives.hpp"

#include "curve/resolution.hpp"
#include "differential/retraction.hpp"
#include "numeric/bernstein_sum.hpp"
#include "numeric/series.hpp"

namespace bezkit::detail {
namespace {

template <std::size_t Dim>
using VectorSeries = std::array<Series, Dim>;

/// The Taylor series at `u` of the polynomial with these Bernstein coefficients.
Series taylor(SmallVector<double> values, SmallVector<double> errors, double u, double direction,
              std::size_t terms) {
    Series series(terms);
    for (std::size_t k = 0; k < terms && !values.empty(); ++k) {
        series[k] = {bernstein_sum<double>({values.data(), values.size()}, u),
                     std::abs(bernstein_sum<double>({errors.data(), errors.size()}, u))};
        const double factor = static_cast<double>(values.size() - 1) / static_cast<double>(k + 1);
        for (std::size_t i = 0; i + 1 < values.size(); ++i) {
            values[i] = direction * factor * (values[i + 1] - values[i]);
            errors[i] = factor * (errors[i + 1] + errors[i]);
        }
        values.pop_back();
        errors.pop_back();
    }
    return series;
}

/// P - P(t) as a series in the fraction of the interval travelled along `heading`.
template <std::size_t Dim>
VectorSeries<Dim> taylor(const Curve<Dim>& curve, double t, Heading heading, std::size_t terms,
                         double noise) {
    const Interval interval = curve.interval();
    const double u = interval.fraction(t);
    const double direction = heading == Heading::forward ? 1 : -1;
    // A parameter inside the interval is itself rounded, which matters at a cusp.
    const double slip = u == 0 || u == 1 ? 0 : epsilon * std::abs(t) / interval.length();
    const double error = std::max(noise, resolution(curve)) + slip * curve.degree() * extent(curve);
    const Point<Dim> origin = curve(t);
    SmallVector<double> errors;
    for (int i = 0; i <= curve.degree(); ++i) errors.push_back(error * curve.weight(i));
    const Series weight = taylor({curve.weights().begin(), curve.weights().end()},
                                 SmallVector<double>(curve.weights().size()), u, direction, terms);
    VectorSeries<Dim> series;
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        SmallVector<double> values;
        for (int i = 0; i <= curve.degree(); ++i) {
            values.push_back(curve.weight(i) * (curve.points()[i][axis] - origin[axis]));
        }
        series[axis] = taylor(values, errors, u, direction, terms);
        if (curve.is_rational()) series[axis] = quotient(series[axis], weight);
    }
    return series;
}

template <std::size_t Dim>
Derivative<Dim> term(const VectorSeries<Dim>& series, std::size_t k, double factor = 1) {
    Derivative<Dim> result;
    Point<Dim> errors{};
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        result.value[axis] = factor * series[axis][k].value;
        errors[axis] = factor * series[axis][k].error;
    }
    result.error = norm(errors);
    return result;
}

/// The first term after the constant that stands out from its error, or else the series' length.
template <std::size_t Dim>
std::size_t first_change(const VectorSeries<Dim>& series) {
    std::size_t k = 1;
    while (k < series[0].size() && term(series, k).is_noise()) ++k;
    return k;
}

/// The derivative divided by h^(leading - 1): the terms before `leading` are taken to vanish.
template <std::size_t Dim>
VectorSeries<Dim> reduced_derivative(const VectorSeries<Dim>& series, std::size_t leading) {
    VectorSeries<Dim> result;
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        for (std::size_t k = leading; k < series[axis].size(); ++k) {
            result[axis].push_back(static_cast<double>(k) * series[axis][k]);
        }
    }
    return result;
}

template <std::size_t Dim>
bool append_if_finite(LocalDerivatives<Dim>& local, const Derivative<Dim>& derivative) {
    if (!std::isfinite(norm(derivative.value) + derivative.error)) return false;
    local.derivatives.push_back(derivative);
    return true;
}

}  // namespace

template <std::size_t Dim>
LocalDerivatives<Dim> derivatives_by_parameter(const Curve<Dim>& curve, double t, Heading heading,
                                               int order, double noise) {
    const VectorSeries<Dim> series = taylor(curve, t, heading, order + 1, noise);
    LocalDerivatives<Dim> local{{{curve(t), resolution(curve)}},
                                static_cast<int>(first_change(series))};
    double factor = 1;
    for (int k = 1; k <= order; ++k) {
        factor *= k / curve.interval().length();
        if (!append_if_finite(local, term(series, k, factor))) break;
    }
    return local;
}

// With P = a h^p + ..., the speed is h^(p - 1) times a series that does not vanish. Each derivative
// by arc length divides by it, and so is bounded only if the one before starts to change at h^p.
template <std::size_t Dim>
LocalDerivatives<Dim> derivatives_by_length(const Curve<Dim>& given, double t, Heading heading,
                                            int order, double noise) {
    const bool at_end = t == given.interval().start || t == given.interval().end;
    const Curve<Dim> curve = at_end ? retracted(given, noise) : given;
    LocalDerivatives<Dim> local{{{curve(t), resolution(curve)}}, 0};
    VectorSeries<Dim> series = taylor(curve, t, heading, std::max(order, 1) + 1, noise);
    std::size_t leading = first_change(series);
    if (leading > 1) {
        leading = first_change(taylor(curve, t, heading, curve.degree() + 1, noise));
        if (static_cast<int>(leading) > curve.degree()) return local;
        series = taylor(curve, t, heading, std::max(order, 1) * leading + 1, noise);
    }
    local.leading_order = static_cast<int>(leading);
    const Series speed = length(reduced_derivative(series, leading));
    for (int k = 1; k <= order && first_change(series) >= leading; ++k) {
        series = reduced_derivative(series, leading);
        for (Series& coordinate : series) coordinate = quotient(coordinate, speed);
        if (!append_if_finite(local, term(series, 0))) break;
    }
    return local;
}

template LocalDerivatives<2> derivatives_by_parameter(const Curve2&, double, Heading, int, double);
template LocalDerivatives<3> derivatives_by_parameter(const Curve3&, double, Heading, int, double);
template LocalDerivatives<2> derivatives_by_length(const Curve2&, double, Heading, int, double);
template LocalDerivatives<3> derivatives_by_length(const Curve3&, double, Heading, int, double);

}  // namespace bezkit::detail
