#include <bezkit/rational.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace bezkit {
namespace {

/// The curve stays off z = 0, and its control points converge to it, so halving ends.
void append_image(const Curve3& curve, std::vector<Curve2>& image) {
    const double side = std::copysign(1.0, curve.start()[2]);
    const auto on_that_side = [side](const Point3& point) { return side * point[2] > 0; };
    if (!std::all_of(curve.points().begin(), curve.points().end(), on_that_side)) {
        const auto [left, right] = split(curve, curve.interval().at(0.5));
        append_image(left, image);
        append_image(right, image);
        return;
    }
    detail::SmallVector<Point2> points;
    detail::SmallVector<double> weights;
    for (const Point3& point : curve.points()) {
        weights.push_back(side * point[2] * curve.weight(points.size()));
        points.push_back(with_dimension<2>(point) / point[2]);
    }
    image.emplace_back(points, weights, curve.interval());
}

}  // namespace

template <std::size_t Dim>
std::vector<Point<Dim + 1>> to_homogeneous(const Curve<Dim>& curve) {
    std::vector<Point<Dim + 1>> lifted;
    for (int i = 0; i <= curve.degree(); ++i) {
        lifted.push_back(with_dimension<Dim + 1>(curve.weight(i) * curve.points()[i]));
        lifted.back()[Dim] = curve.weight(i);
    }
    return lifted;
}

template <std::size_t Lifted>
Curve<Lifted - 1> from_homogeneous(const std::vector<Point<Lifted>>& points, Interval interval) {
    constexpr std::size_t dim = Lifted - 1;
    detail::SmallVector<Point<dim>> projected;
    detail::SmallVector<double> weights;
    for (const Point<Lifted>& point : points) {
        weights.push_back(point[dim]);
        // A weight of 0 is left for the constructor to refuse by its name.
        projected.push_back(with_dimension<dim>(point) / (point[dim] == 0 ? 1 : point[dim]));
    }
    return Curve<dim>(projected, weights, interval);
}

Path2 perspective(const Path3& path) {
    const std::vector<Interval> crossings = roots(path, 2);
    if (!crossings.empty()) {
        throw Undefined(
            fmt::format("the curve meets z = 0 at t = {}, where it has no perspective image",
                        crossings.front().start));
    }
    std::vector<Curve2> image;
    for (const Curve3& segment : path.segments()) append_image(segment, image);
    return Path2(std::move(image));
}

template std::vector<Point<3>> to_homogeneous(const Curve2&);
template std::vector<Point<4>> to_homogeneous(const Curve3&);
template Curve2 from_homogeneous(const std::vector<Point<3>>&, Interval);
template Curve3 from_homogeneous(const std::vector<Point<4>>&, Interval);

}  // namespace bezkit
