// Cubic spline interpolation. The unknowns are the velocities at the points. Those that make the
// bending energy least solve a tridiagonal system, which is cyclic for a closed curve, and give
// equal second derivatives at each point, and none at a free end.

#include <bezkit/interpolate.hpp>

#include <string>

#include "approximate/point_list.hpp"
#include "numeric/band_matrix.hpp"

namespace bezkit {
namespace {

template <std::size_t Dim>
using Velocities = std::vector<std::optional<Point<Dim>>>;

template <std::size_t Dim>
std::optional<Point<Dim>> unit_tangent(const std::optional<Point<Dim>>& tangent,
                                       const std::string& end) {
    if (!tangent) return std::nullopt;
    const Point3 given = with_dimension<3>(*tangent);
    const double length = std::hypot(given[0], given[1], given[2]);
    if (!(length > 0) || !std::isfinite(length))
        throw InvalidArgument("the " + end + " tangent has no direction");
    return *tangent / length;
}

/// `given` has a place for each unknown, and the last point of a closed curve is the first.
template <std::size_t Dim>
detail::Points<Dim> solve_velocities(const detail::Points<Dim>& points,
                                     const std::vector<double>& knots,
                                     const Velocities<Dim>& given) {
    const std::size_t count = given.size();
    detail::BandMatrix matrix(count, 1, count < points.size());
    detail::Points<Dim> sides(count);
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const double stiffness = 1 / (knots[i + 1] - knots[i]);
        const Point<Dim> slope = stiffness * (points[i + 1] - points[i]);
        const std::size_t next = (i + 1) % count;
        for (const auto& [own, other] : {std::pair{i, next}, std::pair{next, i}}) {
            matrix.add(own, own, 2 * stiffness);
            if (!given[own] && !given[other]) matrix.add(own, other, stiffness);
            sides[own] += stiffness * (3 * slope - given[other].value_or(Point<Dim>{}));
        }
    }
    matrix.factorise();
    detail::Points<Dim> velocities(count);
    for (std::size_t axis = 0; axis < Dim; ++axis) {
        std::vector<double> values(count);
        for (std::size_t i = 0; i < count; ++i) values[i] = sides[i][axis];
        values = matrix.solve(values);
        for (std::size_t i = 0; i < count; ++i)
            velocities[i][axis] = given[i] ? (*given[i])[axis] : values[i];
    }
    return velocities;
}

}  // namespace

template <std::size_t Dim>
Path<Dim> interpolate(const std::vector<Point<Dim>>& points,
                      const InterpolationOptions<Dim>& options) {
    if (options.closed && (options.start_tangent || options.end_tangent))
        throw InvalidArgument("a closed curve has no ends to give a tangent to");
    const detail::Points<Dim> through = detail::without_repeats(points, options.closed);
    std::vector<double> knots{0};
    for (std::size_t i = 1; i < through.size(); ++i)
        knots.push_back(knots.back() + distance(through[i - 1], through[i]));

    Velocities<Dim> given(through.size() - (options.closed ? 1 : 0));
    given.front() = unit_tangent(options.start_tangent, "start");
    given.back() = unit_tangent(options.end_tangent, "end");
    const detail::Points<Dim> velocities = solve_velocities(through, knots, given);

    std::vector<Curve<Dim>> segments;
    segments.reserve(through.size() - 1);
    for (std::size_t i = 0; i + 1 < through.size(); ++i) {
        const Interval span{knots[i], knots[i + 1]};
        const double third = span.length() / 3;
        segments.push_back(Curve<Dim>(
            {through[i], through[i] + third * velocities[i],
             through[i + 1] - third * velocities[(i + 1) % velocities.size()], through[i + 1]},
            {}, span));
    }
    return Path<Dim>(std::move(segments));
}

template Path2 interpolate(const std::vector<Point2>&, const InterpolationOptions<2>&);
template Path3 interpolate(const std::vector<Point3>&, const InterpolationOptions<3>&);

}  // namespace bezkit
