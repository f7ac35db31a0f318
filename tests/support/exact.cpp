#include "support/exact.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace bezkit::test {
namespace {

using Real = boost::multiprecision::cpp_bin_float_50;
using Reals = std::vector<Real>;

/// Homogeneous coordinate `axis` of each control point; the weights for `axis` = Dim.
template <std::size_t Dim>
Reals column(const Curve<Dim>& curve, std::size_t axis) {
    Reals values;
    for (int i = 0; i <= curve.degree(); ++i) {
        values.push_back(Real(curve.weight(i)) * (axis < Dim ? curve.points()[i][axis] : 1.0));
    }
    return values;
}

Real fraction(Interval interval, double t) {
    return (Real(t) - interval.start) / (Real(interval.end) - interval.start);
}

Real defining_sum(const Reals& values, const Real& u) {
    const std::size_t n = values.size() - 1;
    Real sum = values[0];
    Real binomial_times_power = 1;
    for (std::size_t i = 1; i <= n; ++i) {
        binomial_times_power *= u * (n + 1 - i) / i;
        sum = sum * (1 - u) + binomial_times_power * values[i];
    }
    return sum;
}

Reals taylor_series(Reals values, Interval interval, double t, int order) {
    Reals series(order + 1);
    for (int k = 0; k <= order && !values.empty(); ++k) {
        series[k] = defining_sum(values, fraction(interval, t));
        const Real factor = (values.size() - 1) / (Real(interval.end) - interval.start) / (k + 1);
        for (std::size_t i = 0; i + 1 < values.size(); ++i) {
            values[i] = (values[i + 1] - values[i]) * factor;
        }
        values.pop_back();
    }
    return series;
}

Reals quotient(Reals a, const Reals& b) {
    for (std::size_t k = 0; k < a.size(); ++k) {
        for (std::size_t j = 1; j <= k; ++j) a[k] -= b[j] * a[k - j];
        a[k] /= b[0];
    }
    return a;
}

Reals differentiated(Reals series) {
    for (std::size_t k = 1; k < series.size(); ++k) series[k - 1] = series[k] * k;
    series.back() = 0;
    return series;
}

template <std::size_t Dim>
std::array<Reals, Dim> coordinate_series(const Curve<Dim>& curve, double t, int order) {
    const Reals weight = taylor_series(column(curve, Dim), curve.interval(), t, order);
    std::array<Reals, Dim> series;
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        series[axis] =
            quotient(taylor_series(column(curve, axis), curve.interval(), t, order), weight);
    }
    return series;
}

/// Applies `change` to each homogeneous column, and projects the results.
template <std::size_t Dim, class Change>
std::vector<Point<Dim>> changed_points(const Curve<Dim>& curve, const Change& change) {
    const Reals weights = change(column(curve, Dim));
    std::vector<Point<Dim>> points(weights.size());
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        const Reals values = change(column(curve, axis));
        for (std::size_t i = 0; i < values.size(); ++i) {
            points[i][axis] = static_cast<double>(values[i] / weights[i]);
        }
    }
    return points;
}

/// The first terms of operator^k applied to each series, for k up to `order`.
template <std::size_t Dim, class Operator>
std::vector<Point<Dim>> repeated(std::array<Reals, Dim> series, int order, const Operator& apply) {
    std::vector<Point<Dim>> result(order + 1);
    for (Point<Dim>& point : result) {
        for (std::size_t axis = 0; axis < Dim; ++axis) {
            point[axis] = static_cast<double>(series[axis][0]);
            series[axis] = apply(series[axis]);
        }
    }
    return result;
}

}  // namespace

template <std::size_t Dim>
std::vector<Point<Dim>> exact_derivatives(const Curve<Dim>& curve, double t, int order) {
    return repeated(coordinate_series(curve, t, order), order, differentiated);
}

template <std::size_t Dim>
std::vector<Point<Dim>> exact_arc_derivatives(const Curve<Dim>& curve, double t, int order) {
    const auto series = coordinate_series(curve, t, order);
    Reals speed(order + 1);
    for (const Reals& coordinate : series) {
        const Reals slope = differentiated(coordinate);
        for (int k = 0; k <= order; ++k) {
            for (int j = 0; j <= k; ++j) speed[k] += slope[j] * slope[k - j];
        }
    }
    speed[0] = sqrt(speed[0]);
    for (int k = 1; k <= order; ++k) {
        for (int j = 1; j < k; ++j) speed[k] -= speed[j] * speed[k - j];
        speed[k] /= 2 * speed[0];
    }
    return repeated(series, order,
                    [&](const Reals& f) { return quotient(differentiated(f), speed); });
}

template <std::size_t Dim>
std::vector<Point<Dim>> exact_split(const Curve<Dim>& curve, double t) {
    const Real u = fraction(curve.interval(), t);
    return changed_points(curve, [&](Reals row) {
        Reals both;
        for (std::size_t size = row.size() - 1; size > 0; --size) {
            both.push_back(row[0]);
            for (std::size_t i = 0; i < size; ++i) row[i] = (1 - u) * row[i] + u * row[i + 1];
        }
        both.insert(both.end(), row.begin(), row.end());
        return both;
    });
}

template <std::size_t Dim>
std::vector<Point<Dim>> exact_elevation(const Curve<Dim>& curve, int by) {
    return changed_points(curve, [by](Reals row) {
        for (int step = 0; step < by; ++step) {
            const std::size_t n = row.size();
            row.push_back(row.back());
            for (std::size_t i = n - 1; i > 0; --i)
                row[i] = (row[i - 1] * i + row[i] * (n - i)) / n;
        }
        return row;
    });
}

template std::vector<Point2> exact_derivatives(const Curve2&, double, int);
template std::vector<Point3> exact_derivatives(const Curve3&, double, int);
template std::vector<Point2> exact_arc_derivatives(const Curve2&, double, int);
template std::vector<Point3> exact_arc_derivatives(const Curve3&, double, int);
template std::vector<Point2> exact_split(const Curve2&, double);
template std::vector<Point3> exact_split(const Curve3&, double);
template std::vector<Point2> exact_elevation(const Curve2&, int);
template std::vector<Point3> exact_elevation(const Curve3&, int);

}  // namespace bezkit::test
