#include <bezkit/conic.hpp>

#include <fmt/format.h>

#include <numbers>

#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double most_segments = 1e5;

template <std::size_t Dim>
void check(const Point<Dim>& x_axis, const Point<Dim>& y_axis, Interval range) {
    if (!(norm(cross(with_dimension<3>(x_axis), with_dimension<3>(y_axis))) > 0)) {
        throw InvalidCurve("the axes of a conic must span a plane");
    }
    if (!(range.length() > 0) || !std::isfinite(range.length())) {
        throw InvalidCurve(
            fmt::format("the range [{}, {}] is empty or not finite", range.start, range.end));
    }
}

/// Cosine and sine, exact at the angles that only rounding keeps from being quarter turns.
Point2 on_circle(double angle) {
    const double quarters = std::round(angle / (turn / 4));
    Point2 point{std::cos(angle), std::sin(angle)};
    if (std::abs(angle - quarters * (turn / 4)) <= detail::epsilon * std::abs(angle)) {
        for (double& value : point.coordinates) value = std::round(value) + 0.0;
    }
    return point;
}

Point2 on_hyperbola(double a) {
    return {std::cosh(a), std::sinh(a)};
}

/// For both central conics, the middle weight is the first coordinate of the unit conic at half
/// the sweep, and the tangents meet at the arc's middle point divided by that weight.
template <std::size_t Dim>
Path<Dim> central_arc(const Point<Dim>& centre, const Point<Dim>& x_axis, const Point<Dim>& y_axis,
                      Interval range, Point2 (*unit)(double), double widest, bool closed) {
    check(x_axis, y_axis, range);
    const double count = std::max(1.0, std::ceil(range.length() / widest - 1e-9));
    if (count > most_segments) {
        throw InvalidCurve(fmt::format("a sweep of {} is above the limit of {} segments",
                                       range.length(), most_segments));
    }
    const auto place = [&](const Point2& p) { return centre + (p[0] * x_axis + p[1] * y_axis); };
    std::vector<Curve<Dim>> segments;
    for (int i = 0; i < count; ++i) {
        const Interval part{range.at(i / count), range.at((i + 1) / count)};
        const double weight = unit(part.length() / 2)[0];
        const double last = closed && i + 1 == count ? range.start : part.end;
        segments.push_back(Curve<Dim>(
            {place(unit(part.start)), place(unit(part.at(0.5)) / weight), place(unit(last))},
            {1, weight, 1}, part));
    }
    return Path<Dim>(std::move(segments));
}

}  // namespace

template <std::size_t Dim>
Path<Dim> elliptic_arc(const Point<Dim>& centre, const Point<Dim>& x_axis, const Point<Dim>& y_axis,
                       Interval angles) {
    const double rounding = 2 * detail::epsilon * (std::abs(angles.start) + std::abs(angles.end));
    const bool closed = std::abs(angles.length() - turn) <= rounding;
    return central_arc(centre, x_axis, y_axis, angles, on_circle, turn / 3, closed);
}

Path2 circular_arc(const Point2& centre, double radius, Interval angles) {
    if (!(radius > 0)) throw InvalidCurve(fmt::format("the radius {} is not positive", radius));
    return elliptic_arc<2>(centre, {radius, 0}, {0, radius}, angles);
}

template <std::size_t Dim>
Path<Dim> hyperbolic_arc(const Point<Dim>& centre, const Point<Dim>& x_axis,
                         const Point<Dim>& y_axis, Interval range) {
    // One segment could hold any arc, but with a weight that grows exponentially with its range.
    return central_arc(centre, x_axis, y_axis, range, on_hyperbola, 2, false);
}

template <std::size_t Dim>
Path<Dim> parabolic_arc(const Point<Dim>& vertex, const Point<Dim>& x_axis,
                        const Point<Dim>& y_axis, Interval range) {
    check(x_axis, y_axis, range);
    const auto blossom = [&](double a, double b) {
        return vertex + (a * b * x_axis + (a + b) / 2 * y_axis);
    };
    const auto [a, b] = range;
    return Path<Dim>(Curve<Dim>({blossom(a, a), blossom(a, b), blossom(b, b)}, {}, range));
}

template Path2 elliptic_arc(const Point2&, const Point2&, const Point2&, Interval);
template Path3 elliptic_arc(const Point3&, const Point3&, const Point3&, Interval);
template Path2 hyperbolic_arc(const Point2&, const Point2&, const Point2&, Interval);
template Path3 hyperbolic_arc(const Point3&, const Point3&, const Point3&, Interval);
template Path2 parabolic_arc(const Point2&, const Point2&, const Point2&, Interval);
template Path3 parabolic_arc(const Point3&, const Point3&, const Point3&, Interval);

}  // namespace bezkit
