// Making, evaluating and cutting arcs. A foot point comes from the formula's inverse, which a fixed
// number of Newton steps then refines.

#include <bezkit/conic.hpp>
#include <bezkit/detail/arc.hpp>
#include <bezkit/detail/cubic_fit.hpp>
#include <bezkit/detail/loose_trim.hpp>
#include <bezkit/evaluate.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

namespace bezkit::detail::parametric {
namespace {

using Kind = Conic::Kind;

/// The point, or its first or second derivative, on the conic's own axes.
Point2 on_axes(const Conic& conic, double t, int order) {
    if (conic.kind == Kind::parabola) {
        const std::array<Point2, 3> values{
            {{t * t / (4 * conic.a), t}, {t / (2 * conic.a), 1}, {1 / (2 * conic.a), 0}}};
        return values.at(order);
    }
    const bool is_ellipse = conic.kind == Kind::ellipse;
    Point2 unit =
        is_ellipse ? Point2{std::cos(t), std::sin(t)} : Point2{std::cosh(t), std::sinh(t)};
    for (int i = 0; i < order; ++i) unit = {is_ellipse ? -unit[1] : unit[1], unit[0]};
    return {conic.a * unit[0], conic.b * unit[1]};
}

/// Of an arc that is no offset, of order 1 or 2.
Point3 plain_derivative(const Arc& arc, double t, int order) {
    if (const auto* line = std::get_if<Line>(&arc.form))
        return order == 1 ? line->direction : Point3{};
    if (const auto* spline = std::get_if<Spline>(&arc.form))
        return derivatives(**spline, t, order).back();
    const auto& conic = std::get<Conic>(arc.form);
    const Point2 own = on_axes(conic, t, order);
    return own[0] * conic.x_axis + own[1] * conic.y_axis;
}

Point3 side_of(const Offset& offset, double t) {
    const auto side = direction_of(cross(offset.normal, plain_derivative(*offset.basis, t, 1)));
    if (!side) throw Undefined("the offset has no direction where its basis has none");
    return *side;
}

double foot_on_conic(const Conic& conic, Interval range, const Point3& point) {
    const Point2 own{dot(point - conic.centre, conic.x_axis),
                     dot(point - conic.centre, conic.y_axis)};
    double t = conic.kind == Kind::ellipse    ? std::atan2(own[1] * conic.a, own[0] * conic.b)
               : conic.kind == Kind::parabola ? own[1]
                                              : std::asinh(own[1] / conic.b);
    for (int step = 0; step < 4 && !conic.is_circle; ++step) {
        const Point2 gap = on_axes(conic, t, 0) - own;
        const Point2 speed = on_axes(conic, t, 1);
        const double next =
            t - dot(gap, speed) / (dot(speed, speed) + dot(gap, on_axes(conic, t, 2)));
        if (!(distance(on_axes(conic, next, 0), own) < norm(gap))) break;
        t = next;
    }
    if (conic.kind != Kind::ellipse) return t;
    return t + full_turn * std::round((range.at(0.5) - t) / full_turn);
}

/// An offset's feet are those of its basis while it stays in one plane, and near them elsewhere.
double foot_on_offset(const Arc& arc, const Point3& point) {
    const Arc& basis = *std::get<Offset>(arc.form).basis;
    double t = parameter_of(basis, point);
    const auto gap = [&](double at) { return distance(point_at(arc, at), point); };
    constexpr int samples = 64;
    for (int i = 0; i < samples; ++i) {
        if (const double other = arc.range.at((i + 0.5) / samples); gap(other) < gap(t)) t = other;
    }
    for (int step = 0; step < 12; ++step) {
        const Point3 speed = derivative_at(arc, t);
        const double next = t - dot(point_at(arc, t) - point, speed) / dot(speed, speed);
        if (!std::isfinite(next) || !(gap(next) < gap(t))) break;
        t = next;
    }
    return t;
}

/// From within a closed path past its end, and on from its start.
Path3 across_seam(const Path3& path, Interval range) {
    const Interval whole = path.interval();
    std::vector<Curve3> twice = path.segments();
    for (const Curve3& segment : path.segments()) {
        std::vector<Point3> points(segment.points().begin(), segment.points().end());
        points.front() = twice.back().end();
        const Interval next{twice.back().interval().end, segment.interval().end + whole.length()};
        if (next.length() > 0) twice.emplace_back(points, segment.weights(), next);
    }
    return loosely_trimmed(Path3(std::move(twice)), range);
}

Path3 conic_path(const Conic& conic, Interval range) {
    const Point3 y = conic.y_axis * conic.b;
    if (conic.kind == Kind::parabola)
        return parabolic_arc(conic.centre, conic.x_axis / (4 * conic.a), conic.y_axis, range);
    return conic.kind == Kind::ellipse
               ? elliptic_arc(conic.centre, conic.x_axis * conic.a, y, range)
               : hyperbolic_arc(conic.centre, conic.x_axis * conic.a, y, range);
}

Arc on_basis(const Offset& offset, Arc basis, double distance) {
    const Interval range = basis.range;
    const double deviation = basis.deviation;
    return {Offset{std::make_shared<const Arc>(std::move(basis)), offset.normal, distance}, range,
            deviation};
}

}  // namespace

Arc line_between(const Point3& start, const Point3& end) {
    const std::optional<Point3> direction = direction_of(end - start);
    if (!direction) throw InvalidCurve("the ends of the line coincide");
    return {Line{start, *direction}, {0, distance(start, end)}};
}

Arc spline_arc(Path3 path) {
    const Interval range = path.interval();
    return {std::make_shared<const Path3>(std::move(path)), range};
}

Arc conic_arc(Conic conic, Interval range) {
    if (!(conic.a > 0 && conic.b > 0 && std::isfinite(conic.a + conic.b)))
        throw InvalidCurve("a radius or a focal length is not positive");
    if (conic.kind != Kind::ellipse || conic.a >= conic.b) return {conic, range};
    const Conic turned{conic.kind, conic.centre, -conic.y_axis, conic.x_axis, conic.b, conic.a};
    return {turned, {range.start + full_turn / 4, range.end + full_turn / 4}};
}

Arc offset_arc(const Arc& basis, const Point3& normal, double distance, double tolerance) {
    const std::optional<Point3> unit = direction_of(normal);
    if (!unit || !std::isfinite(distance)) throw InvalidCurve("the offset has no direction");
    const Offset wanted{nullptr, *unit, distance};
    const auto* inner = std::get_if<Offset>(&basis.form);
    if (!inner) return on_basis(wanted, basis, distance);
    if (norm(cross(inner->normal, *unit)) < 1e-12) {
        // Where the first offset has passed a centre of curvature, it runs against its basis.
        const double t = basis.range.at(0.5);
        const double sign = dot(cross(*unit, derivative_at(basis, t)), side_of(*inner, t));
        return on_basis(*inner, *inner->basis, inner->distance + (sign < 0 ? -distance : distance));
    }
    // The second offset magnifies the error in the first one's tangent.
    auto [path, deviation] = to_path(basis, tolerance / 1000);
    Arc fitted = spline_arc(std::move(path));
    fitted.deviation = basis.deviation + std::max(deviation, tolerance);
    return on_basis(wanted, std::move(fitted), distance);
}

Point3 point_at(const Arc& arc, double t) {
    if (const auto* line = std::get_if<Line>(&arc.form)) return line->origin + t * line->direction;
    if (const auto* spline = std::get_if<Spline>(&arc.form)) return (**spline)(t);
    if (const auto* offset = std::get_if<Offset>(&arc.form))
        return point_at(*offset->basis, t) + offset->distance * side_of(*offset, t);
    const auto& conic = std::get<Conic>(arc.form);
    const Point2 own = on_axes(conic, t, 0);
    return conic.centre + (own[0] * conic.x_axis + own[1] * conic.y_axis);
}

Point3 derivative_at(const Arc& arc, double t) {
    const auto* offset = std::get_if<Offset>(&arc.form);
    if (!offset) return plain_derivative(arc, t, 1);
    const Point3 speed = plain_derivative(*offset->basis, t, 1);
    const Point3 side = side_of(*offset, t);
    const Point3 change = cross(offset->normal, plain_derivative(*offset->basis, t, 2));
    return speed + (change - dot(change, side) * side) *
                       (offset->distance / norm(cross(offset->normal, speed)));
}

double parameter_of(const Arc& arc, const Point3& point) {
    if (const auto* line = std::get_if<Line>(&arc.form))
        return dot(point - line->origin, line->direction);
    if (const auto* spline = std::get_if<Spline>(&arc.form)) return nearest(**spline, point).t;
    if (const auto* conic = std::get_if<Conic>(&arc.form))
        return foot_on_conic(*conic, arc.range, point);
    return foot_on_offset(arc, point);
}

double size_of(const Arc& arc) {
    if (const auto* spline = std::get_if<Spline>(&arc.form)) return extent(**spline);
    if (const auto* offset = std::get_if<Offset>(&arc.form)) return size_of(*offset->basis);
    const Point3 start = point_at(arc, arc.range.start);
    return std::max(distance(start, point_at(arc, arc.range.at(0.5))),
                    distance(start, point_at(arc, arc.range.end)));
}

Arc part_of(const Arc& arc, Interval range) {
    if (!(range.length() > 0) || !std::isfinite(range.length()))
        throw InvalidCurve("the range is empty or not finite");
    if (const auto* offset = std::get_if<Offset>(&arc.form))
        return on_basis(*offset, part_of(*offset->basis, range), offset->distance);
    if (const auto* spline = std::get_if<Spline>(&arc.form); spline && range != arc.range) {
        const bool passes_end = range.end - arc.range.end > 1e-12 * arc.range.length();
        return {std::make_shared<const Path3>(passes_end ? across_seam(**spline, range)
                                                         : loosely_trimmed(**spline, range)),
                range, arc.deviation};
    }
    if (const auto* conic = std::get_if<Conic>(&arc.form); conic && conic->kind == Kind::ellipse) {
        const double shift = full_turn * std::floor(range.start / full_turn + 1e-15);
        range = {range.start - shift, range.end - shift};
    }
    return {arc.form, range, arc.deviation};
}

Arc reversed(const Arc& arc) {
    if (const auto* offset = std::get_if<Offset>(&arc.form))
        return on_basis(*offset, reversed(*offset->basis), -offset->distance);
    if (const auto* spline = std::get_if<Spline>(&arc.form))
        return {std::make_shared<const Path3>(reverse(**spline)), arc.range, arc.deviation};
    const Interval opposite{0 - arc.range.end, 0 - arc.range.start};
    if (const auto* line = std::get_if<Line>(&arc.form))
        return {Line{line->origin, -line->direction}, opposite};
    Conic conic = std::get<Conic>(arc.form);
    conic.y_axis = -conic.y_axis;
    const double shift = conic.kind == Kind::ellipse ? full_turn : 0;
    return {conic, {opposite.start + shift, opposite.end + shift}};
}

std::string_view kind_of(const Arc& arc) {
    if (const auto* conic = std::get_if<Conic>(&arc.form)) {
        constexpr std::array<std::string_view, 3> names{"ellipse", "parabola", "hyperbola"};
        return conic->is_circle ? "circle" : names.at(static_cast<std::size_t>(conic->kind));
    }
    if (std::holds_alternative<Line>(arc.form)) return "line";
    return std::holds_alternative<Offset>(arc.form) ? "offset" : "bspline";
}

Approximation<3> to_path(const Arc& arc, double tolerance) {
    if (const auto* spline = std::get_if<Spline>(&arc.form)) return {**spline, arc.deviation};
    if (const auto* conic = std::get_if<Conic>(&arc.form))
        return {conic_path(*conic, arc.range), 0};
    const auto point = [&](double t) { return point_at(arc, t); };
    if (std::holds_alternative<Line>(arc.form))
        return {Path3(Curve3({point(arc.range.start), point(arc.range.end)}, {}, arc.range)), 0};
    Approximation<3> fitted = fit_cubics<3>(
        {point, [&](double t) { return derivative_at(arc, t); }, breaks_of(arc)}, tolerance);
    fitted.deviation += arc.deviation;
    return fitted;
}

std::vector<double> breaks_of(const Arc& arc) {
    if (const auto* offset = std::get_if<Offset>(&arc.form)) return breaks_of(*offset->basis);
    const auto* spline = std::get_if<Spline>(&arc.form);
    if (!spline) return {arc.range.start, arc.range.end};
    std::vector<double> breaks{arc.range.start};
    for (const Curve3& segment : (*spline)->segments()) breaks.push_back(segment.interval().end);
    return breaks;
}

}  // namespace bezkit::detail::parametric
