
#include <bezkit/curvature.hpp>
#include <bezkit/detail/circular_arc.hpp>

namespace bezkit::detail {

std::optional<CircularArc> as_circular_arc(const Path3& path) {
    if (path.degree() != 2 || !path.is_rational()) return std::nullopt;
    const Frame<3> first = frame(path, path.interval().start);
    if (!first.centre || !first.binormal) return std::nullopt;
    CircularArc arc{*first.centre, *first.binormal, distance(*first.centre, first.point), 0};
    const double tolerance = 1e-9 * extent(path) + 1e-13 * norm(first.point);

    // A conic that has five points on a circle is that circle.
    constexpr int steps = 4;
    Point3 before = first.point - arc.centre;
    for (const Curve3& segment : path.segments()) {
        for (int i = 1; i <= steps; ++i) {
            const Point3 spoke = segment(segment.interval().at(1.0 * i / steps)) - arc.centre;
            const double angle =
                std::atan2(dot(cross(before, spoke), arc.normal), dot(before, spoke));
            const double off = std::hypot(norm(spoke) - arc.radius, dot(spoke, arc.normal));
            if (angle <= 0 || off > tolerance) return std::nullopt;
            arc.sweep += angle;
            before = spoke;
        }
    }
    return arc;
}

}  // namespace bezkit::detail
