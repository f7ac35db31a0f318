#include <bezkit/explicit.hpp>
#include <bezkit/roots.hpp>

#include <fmt/format.h>

#include "numeric/rounding.hpp"

namespace bezkit {

Curve2 explicit_curve(const Bernstein& values, Interval interval) {
    // Even a constant's graph needs two points.
    if (values.degree() == 0) return explicit_curve(elevate(values), interval);
    detail::SmallVector<Point2> points;
    for (int i = 0; i <= values.degree(); ++i) {
        points.push_back({interval.at(static_cast<double>(i) / values.degree()), values[i]});
    }
    return Curve2(points, {}, interval);
}

Bernstein explicit_values(const Curve2& curve) {
    const Interval range{curve.start()[0], curve.end()[0]};
    if (curve.is_rational() || !(range.length() > 0)) {
        throw Undefined("an explicit curve is polynomial and runs towards larger x");
    }
    const double rounding =
        4 * curve.degree() * detail::epsilon * (std::abs(range.start) + std::abs(range.end));
    detail::SmallVector<double> values;
    for (int i = 0; i <= curve.degree(); ++i) {
        const Point2& point = curve.points()[i];
        if (std::abs(point[0] - range.at(static_cast<double>(i) / curve.degree())) > rounding) {
            throw Undefined(fmt::format("control point {} is not evenly spaced in x", i));
        }
        values.push_back(point[1]);
    }
    return Bernstein(values);
}

std::vector<double> y_at(const Path2& path, double x) {
    std::vector<double> values;
    for (const Interval& place : roots(path, 0, x)) {
        if (place.length() > 0) throw Undefined(fmt::format("the curve is vertical at x = {}", x));
        values.push_back(path(place.start)[1]);
    }
    return values;
}

}  // namespace bezkit
