// Green's theorem, in the form that sums thin triangles from the origin. Gauss's rule is exact for
// polynomial curves up to degree 7. Any other is halved until its weights are near each other and
// the rule agrees with itself to rounding, which a smooth integrand soon does.

#include "region/moments.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include "curve/point_and_derivatives.hpp"
#include "curve/subdivision.hpp"
#include "numeric/norms.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

template <unsigned Nodes>
Point<6> by_gauss(const Curve2& curve) {
    using Rule = boost::math::quadrature::gauss<double, Nodes>;
    Point<6> sum{};
    const auto add = [&](double node, double weight) {
        const PointAndDerivatives<2> at = point_and_derivatives(curve, 0.5 + 0.5 * node);
        const auto [x, y] = at.point.coordinates;
        sum += weight * cross(at.point, at.first) *
               Point<6>{1. / 4, x / 6, y / 6, x * x / 8, y * y / 8, x * y / 8};
    };
    for (std::size_t i = 0; i < Rule::abscissa().size(); ++i) {
        add(Rule::abscissa()[i], Rule::weights()[i]);
        if (Rule::abscissa()[i] != 0) add(-Rule::abscissa()[i], Rule::weights()[i]);
    }
    return sum;
}

Point<6> of_line(const Point2& a, const Point2& b) {
    const Point2 s = a + b;
    return cross(a, b - a) * Point<6>{0.5,
                                      s[0] / 6,
                                      s[1] / 6,
                                      (s[0] * s[0] - a[0] * b[0]) / 12,
                                      (s[1] * s[1] - a[1] * b[1]) / 12,
                                      (s[0] * s[1] + a[0] * a[1] + b[0] * b[1]) / 24};
}

/// `reach` is at least the curve's distance from the origin.
void add_curve(const Curve2& curve, double reach, int depth, Moments& total) {
    const double rounding = (8 + curve.degree()) * epsilon * reach * polygon_length(curve.points());
    Point<6> sum{};
    double difference = 0;
    if (curve.degree() <= 1) {
        sum = of_line(curve.start(), curve.end());
    } else if (!curve.is_rational() && curve.degree() <= 7) {
        sum = curve.degree() <= 3 ? by_gauss<7>(curve) : by_gauss<15>(curve);
    } else {
        sum = by_gauss<20>(curve);
        const Point<6> change = sum - by_gauss<15>(curve);
        difference = std::max({std::abs(change[0]), std::hypot(change[1], change[2]) / reach,
                               std::hypot(change[3], change[4], change[5]) / reach / reach});
        const auto [light, heavy] = std::ranges::minmax_element(curve.weights());
        const bool uneven = curve.is_rational() && *heavy > 4 * *light;
        if (uneven || difference > rounding + epsilon * epsilon * reach * reach) {
            const auto [left, right] = halve(curve, depth);
            add_curve(left, reach, depth + 1, total);
            add_curve(right, reach, depth + 1, total);
            return;
        }
    }
    total.integrals += sum;
    total.error += rounding + difference + epsilon * std::abs(total.integrals[0]);
}

}  // namespace

Moments moments_of(std::span<const Loop> loops, const Point2& origin) {
    Moments total;
    for (const Loop& loop : loops) {
        // Far from the origin, a small loop's triangles would cancel.
        const Point2 own = loop.sides.front().curve.start();
        Moments part;
        for (const Side& side : loop.sides) {
            const Curve2 curve = localised(side.curve, own, 1);
            const double length = polygon_length(curve.points());
            if (length > 0) add_curve(curve, norm(curve.start()) + length, 0, part);
            part.error += side.error * length;
        }
        const auto [area, x, y, xx, yy, xy] = part.integrals.coordinates;
        const auto [dx, dy] = (own - origin).coordinates;
        total.integrals += {area,
                            x + dx * area,
                            y + dy * area,
                            xx + dx * (2 * x + dx * area),
                            yy + dy * (2 * y + dy * area),
                            xy + dx * y + dy * x + dx * dy * area};
        total.error += part.error + epsilon * std::abs(total.integrals[0]);
    }
    return total;
}

double signed_area(const Loop& loop) {
    return moments_of({&loop, 1}, {}).integrals[0];
}

}  // namespace bezkit::detail
