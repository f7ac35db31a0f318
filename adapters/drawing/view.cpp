#include "drawing/view.hpp"

#include <bezkit/detail/point_set.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace bezkit::formats::detail {
namespace {

using bezkit::detail::diagonal;
using bezkit::detail::likely_normal;
using bezkit::detail::unit_vector;
using bezkit::detail::width_along;

struct StandardView {
    std::string_view name;
    Point3 direction;
};

constexpr std::array<StandardView, 3> preferred_views{
    {{"top", {0, 0, 1}}, {"front", {0, -1, 0}}, {"right", {1, 0, 0}}}};
constexpr std::array<std::string_view, 3> opposite_names{"bottom", "back", "left"};

/// Roughly twice the vector area that a wire encloses.
Point3 area_of(const Wire& wire, const Document& document, const Point3& origin) {
    constexpr int samples = 8;
    Point3 area{};
    for (const Wire::Step& step : wire.steps) {
        const Path3 path = in_space(document.paths.at(step.path).path);
        for (const Curve3& segment : path.segments()) {
            const auto at = [&](double i) { return segment(segment.interval().at(i / samples)); };
            for (int i = 0; i < samples; ++i) {
                area += (step.reversed ? -1 : 1) * cross(at(i) - origin, at(i + 1) - origin);
            }
        }
    }
    return area;
}

}  // namespace

View view_from(const Point3& direction) {
    const double length = std::hypot(direction[0], direction[1], direction[2]);
    if (!std::isfinite(length) || length == 0) {
        throw InvalidArgument("the view's direction must be finite and not zero");
    }
    const Point3 towards = direction / length;
    const Point3 upright = std::abs(towards[2]) > 0.9 ? Point3{0, 1, 0} : Point3{0, 0, 1};
    const Point3 right = unit_vector(cross(upright, towards));
    return {right, cross(towards, right), towards};
}

std::string name_of(const View& view) {
    for (std::size_t i = 0; i < preferred_views.size(); ++i) {
        const auto& [name, direction] = preferred_views[i];
        if (distance(view.towards, direction) < 1e-9) return fmt::format("the {}", name);
        if (distance(view.towards, -direction) < 1e-9) {
            return fmt::format("the {}", opposite_names[i]);
        }
    }
    const Point3& d = view.towards;
    const double largest = std::max({std::abs(d[0]), std::abs(d[1]), std::abs(d[2])});
    const auto rounded = [&](std::size_t k) {
        return std::round(d[k] / largest * 1e4) / 1e4 + 0.0;
    };
    return fmt::format("the direction {:g},{:g},{:g}", rounded(0), rounded(1), rounded(2));
}

std::vector<Point3> control_points(const Document& document) {
    std::vector<Point3> points;
    const auto add = [&](const auto& path) {
        for (const auto& segment : path.segments()) {
            for (const auto& point : segment.points()) points.push_back(with_dimension<3>(point));
        }
    };
    for (const NamedPath& named : document.paths) std::visit(add, named.path);
    return points;
}

bool faces_viewer(std::span<const Point3> points, const View& view, double tolerance) {
    return width_along(points, view.towards) <= 2 * tolerance;
}

std::optional<View> view_of_plane(std::span<const Point3> points, double tolerance) {
    for (const StandardView& standard : preferred_views) {
        const View view = view_from(standard.direction);
        if (faces_viewer(points, view, tolerance)) return view;
    }
    const Point3 normal = likely_normal(points, tolerance);
    // Rounding must not choose the side of a plane that leans at 45 degrees.
    double side = 0;
    for (const StandardView& standard : preferred_views) {
        const double share = dot(normal, standard.direction);
        if (std::abs(share) > std::abs(side) + 1e-6) side = share;
    }
    const View view = view_from(side < 0 ? -normal : normal);
    return faces_viewer(points, view, tolerance) ? std::optional(view) : std::nullopt;
}

std::optional<Point3> outward_normal(const Document& face, double tolerance) {
    const std::vector<Point3> points = control_points(face);
    const std::optional<View> view =
        view_of_plane(points, std::min(tolerance, 1e-3 * diagonal(points)));
    if (!view || points.empty()) return std::nullopt;
    Point3 area{};
    for (const Wire& wire : face.wires) area += area_of(wire, face, points[0]);
    return dot(area, view->towards) < 0 ? -view->towards : view->towards;
}

}  // namespace bezkit::formats::detail
