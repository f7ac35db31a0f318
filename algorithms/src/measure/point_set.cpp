#include <bezkit/detail/point_set.hpp>

#include <algorithm>

namespace bezkit::detail {

double width_along(std::span<const Point3> points, const Point3& direction) {
    if (points.empty()) return 0;
    const auto height = [&](const Point3& point) { return dot(point - points[0], direction); };
    const auto [low, high] = std::ranges::minmax(points, {}, height);
    return height(high) - height(low);
}

double diagonal(std::span<const Point3> points) {
    return std::hypot(width_along(points, {1, 0, 0}), width_along(points, {0, 1, 0}),
                      width_along(points, {0, 0, 1}));
}

Point3 likely_normal(std::span<const Point3> points, double tolerance) {
    const auto farthest_from = [&](const Point3& origin) {
        return std::ranges::max(points, {}, [&](const Point3& p) { return distance(p, origin); });
    };
    const Point3 a = farthest_from(points[0]);
    const Point3 along = unit_vector(farthest_from(a) - a);
    const auto normal_with = [&](const Point3& point) { return cross(along, point - a); };
    const Point3 normal = normal_with(
        std::ranges::max(points, {}, [&](const Point3& p) { return norm(normal_with(p)); }));
    if (norm(normal) > tolerance / 4) return unit_vector(normal);
    return unit_vector(Point3{0, 0, 1} - along[2] * along);
}

}  // namespace bezkit::detail
