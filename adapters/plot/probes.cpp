#include <bezkit/evaluate.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "document/result_limits.hpp"
#include "plot/scene.hpp"

namespace bezkit::plot::detail {
namespace {

/// To either side of the curve's point.
constexpr int circle_steps = 90;

void add_construction(Group& group, const Curve3& segment, double t) {
    const std::vector<Curve3> rows = de_casteljau(segment, t);
    // The first row is the control polygon, and the last the point on the curve.
    for (std::size_t i = 1; i + 1 < rows.size(); ++i) {
        group.lines.emplace_back(rows[i].points().begin(), rows[i].points().end());
        for (const Point3& point : rows[i].points()) group.marks.push_back({point});
    }
}

/// Of a circle much larger than the picture, only the arc near the curve.
void add_circle(Group& group, const Sample& sample, double size, Unit unit) {
    constexpr int steps = circle_steps;
    const double curvature = sample.curvature ? norm(*sample.curvature) : 0;
    if (!sample.curvature || curvature * size < 1e-8) return;
    const double radius = 1 / curvature;
    const Point3 normal = *sample.curvature * radius;
    const Point3 tangent = cross(normal, sample.turn * radius);
    const bool whole = radius <= size;
    const double sweep = whole ? std::numbers::pi : size / (2 * radius);
    Polyline& line = group.lines.emplace_back();
    for (int i = -steps; i <= steps; ++i) {
        const double angle = sweep * i / steps;
        const double rise = 2 * std::pow(std::sin(angle / 2), 2);
        line.push_back(sample.point + radius * (std::sin(angle) * tangent + rise * normal));
    }
    const Point3 labelled = whole ? sample.point + radius * normal : line.front();
    if (whole) group.lines.push_back({sample.point, labelled});
    group.marks.push_back({labelled, fmt::format("r = {:.4g} {}", radius, symbol(unit))});
}

int hodograph_steps(const Path3& path) {
    return path.segments().size() > 50 ? 8 : 100;
}

void add_hodograph(Group& curve, Group& velocity, const Path3& path, double t) {
    const int steps = hodograph_steps(path);
    for (const Curve3& segment : path.segments()) {
        Polyline& line = curve.lines.emplace_back();
        for (int i = 0; i <= steps; ++i) {
            const double u = static_cast<double>(i) / steps;
            line.push_back(derivatives(segment, segment.interval().at(u), 1)[1]);
        }
    }
    const Point3 tip = derivatives(path, t, 1)[1];
    velocity.lines.push_back({Point3{}, tip});
    velocity.marks.push_back({tip, fmt::format("speed {:.4g}", norm(tip))});
}

std::optional<double> parameter_on(const Path3& path, const Options& options, double at) {
    const double t = options.relative ? path.interval().at(at) : at;
    return path.interval().contains(t) ? std::optional(t) : std::nullopt;
}

}  // namespace

void check_probe_points(const Document& document, const Options& options, double at) {
    double points = 0;
    for (const NamedPath& named : document.paths) {
        const Path3 path = in_space(named.path);
        const std::optional<double> t = parameter_on(path, options, at);
        if (!t) continue;
        const int degree = path.segment_at(*t).degree();
        points += degree * (degree + 1) + (degree > 1 ? 2 * circle_steps : 0) +
                  static_cast<double>(path.segments().size()) * hodograph_steps(path);
    }
    bezkit::detail::point_limit.check(points, "leave out --at, or take fewer paths");
}

void add_probes(Scene& scene, double at) {
    Group construction{&styles::construction};
    Group circle{&styles::circle};
    Group place{&styles::place};
    Group hodograph{&styles::hodograph};
    Group velocity{&styles::velocity, {}, {{Point3{}, "0"}}};
    for (const NamedPath& named : scene.document.paths) {
        const Path3 path = in_space(named.path);
        const std::optional<double> own = parameter_on(path, scene.options, at);
        if (!own) continue;
        const double t = *own;
        const Sample sample = sample_at(path.segment_at(t), t);
        add_construction(construction, path.segment_at(t), t);
        add_circle(circle, sample, scene.combs.size(), scene.document.unit);
        add_hodograph(hodograph, velocity, path, t);
        const char* remark = sample.curvature ? "" : ", curvature undefined";
        place.marks.push_back({sample.point, fmt::format("t = {:g}{}", t, remark)});
    }
    if (place.empty()) throw InvalidArgument(fmt::format("no path has the parameter {}", at));
    scene.groups.insert(scene.groups.end(), {construction, circle, place});
    scene.hodograph = {hodograph, velocity};
}

}  // namespace bezkit::plot::detail
