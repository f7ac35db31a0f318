#include "formats/iges/offsets.hpp"

#include <bezkit/detail/cubic_fit.hpp>

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>

namespace bezkit::formats::detail::iges {
namespace {

using parametric::Arc;
using parametric::Span;

bool is_hyperbola(const Arc& arc) {
    const auto* offset = std::get_if<parametric::Offset>(&arc.form);
    const auto* conic = std::get_if<parametric::Conic>(offset ? &offset->basis->form : &arc.form);
    return conic && conic->kind == parametric::Conic::Kind::hyperbola;
}

/// The arc's parameter for the standard's, which on a hyperbola is not in proportion to it.
double arc_parameter(const Span& span, double u) {
    if (!is_hyperbola(span.arc)) return span.on_arc(u);
    const Interval angles{std::atan(std::sinh(span.arc.range.start)),
                          std::atan(std::sinh(span.arc.range.end))};
    const double fraction = span.own.fraction(u);
    return std::asinh(std::tan(angles.at(span.backwards ? 1 - fraction : fraction)));
}

/// The stretch over `range`, with the same parameter.
ParametricCurve stretch_of(const ParametricCurve& curve, Interval range) {
    ParametricCurve result;
    for (const Span& span : curve.spans) {
        const Interval shared{std::max(range.start, span.own.start),
                              std::min(range.end, span.own.end)};
        if (shared.length() <= 1e-10 * std::min(range.length(), span.own.length())) continue;
        const double first = arc_parameter(span, shared.start);
        const double last = arc_parameter(span, shared.end);
        result.spans.push_back({part_of(span.arc, {std::min(first, last), std::max(first, last)}),
                                shared, span.backwards});
    }
    if (result.spans.empty()) throw InvalidCurve("its range lies outside that of its basis");
    return result;
}

/// The range in the standard's parameter. Some writers count an arc's angles from another turn, or
/// lengths along a line. A whole ellipse goes on across its seam.
ParametricCurve stretch_meant(const ParametricCurve& basis, Interval range, double unit) {
    const Span& span = basis.spans[0];
    const auto is_inside = [&](Interval part) {
        return span.own.fraction(part.start) > -1e-3 && span.own.fraction(part.end) < 1.001;
    };
    if (basis.spans.size() > 1 || span.backwards || is_inside(range))
        return stretch_of(basis, range);
    const auto* conic = std::get_if<parametric::Conic>(&span.arc.form);
    if (conic && conic->kind == parametric::Conic::Kind::ellipse) {
        constexpr double turn = parametric::full_turn;
        const double shift = turn * std::floor((range.start - span.own.start) / turn + 1e-4);
        const Interval turned{range.start - shift, std::min(range.end, range.start + turn) - shift};
        if (is_closed(basis, 0))
            return whole(part_of(span.arc, {span.on_arc(turned.start), span.on_arc(turned.end)}),
                         range);
        if (is_inside(turned)) return stretch_of(basis, turned);
    }
    const double share = unit / span.arc.range.length();
    const Interval in_lengths{range.start * share, range.end * share};
    const bool is_line = std::holds_alternative<parametric::Line>(span.arc.form);
    return stretch_of(basis, is_line && is_inside(in_lengths) ? in_lengths : range);
}

double length_over(const Arc& arc, Interval range) {
    constexpr int panels = 4;
    const std::vector<double> breaks = breaks_of(arc);
    double length = 0;
    for (std::size_t i = 1; i < breaks.size(); ++i) {
        const Interval part{std::max(range.start, breaks[i - 1]), std::min(range.end, breaks[i])};
        for (int k = 0; k < panels && part.length() > 0; ++k) {
            length += boost::math::quadrature::gauss<double, 15>::integrate(
                [&](double t) { return norm(derivative_at(arc, t)); }, part.at(double(k) / panels),
                part.at(double(k + 1) / panels));
        }
    }
    return length;
}

double length_to(const ParametricCurve& curve, double u) {
    double length = 0;
    for (const Span& span : curve.spans) {
        if (u <= span.own.start) break;
        const double t = arc_parameter(span, std::min(u, span.own.end));
        length += length_over(span.arc, span.backwards ? Interval{t, span.arc.range.end}
                                                       : Interval{span.arc.range.start, t});
    }
    return length;
}

/// The distance at a parameter of the basis. It is linear, or a coordinate of another curve, in
/// that parameter or in the length so far.
double distance_at(const Parameters& own, const ParametricCurve& basis, const ParametricCurve& law,
                   double unit, double u) {
    const double place = own.number(5) == 1 ? length_to(basis, u) / unit : u;
    if (own.number(2) == 2) {
        const double fraction = Interval{own.number(7), own.number(9)}.fraction(place);
        return unit * Interval{own.number(6), own.number(8)}.at(fraction);
    }
    const double axis = own.number(4);
    if (law.spans.empty() || (axis != 1 && axis != 2 && axis != 3))
        throw InvalidCurve("no coordinate of a curve gives its distance");
    const Span& span = law.span_at(place);
    return point_at(span.arc, arc_parameter(span, place))[static_cast<std::size_t>(axis) - 1];
}

Span tapered(const Span& span, const Point3& normal, const std::function<double(double)>& distance,
             double tolerance) {
    const auto point = [&](double u) {
        const double t = arc_parameter(span, u);
        const auto side = bezkit::detail::direction_of(cross(normal, derivative_at(span.arc, t)));
        if (!side) throw Undefined("the offset has no direction where its basis has none");
        return point_at(span.arc, t) + (span.backwards ? -1 : 1) * distance(u) * *side;
    };
    const auto derivative = [&](double u) {
        const double step = 1e-6 * span.own.length();
        const Interval around{std::max(u - step, span.own.start), std::min(u + step, span.own.end)};
        return (point(around.end) - point(around.start)) / around.length();
    };
    auto [path, deviation] = bezkit::detail::fit_cubics<3>(
        {point, derivative, {span.own.start, span.own.end}}, tolerance);
    Arc arc = parametric::spline_arc(std::move(path));
    arc.deviation = span.arc.deviation + deviation;
    return {std::move(arc), span.own};
}

}  // namespace

ParametricCurve read_offset(const Parameters& own, const ParametricCurve& basis,
                            const ParametricCurve& law, double unit, double tolerance) {
    if (basis.spans.empty()) return {};
    const Interval range{own.number(13), own.number(14)};
    ParametricCurve curve = range.length() > 0 ? stretch_meant(basis, range, unit) : basis;
    const double kind = own.number(2);
    if (kind == 1) return offset(curve, own.point(10), own.number(6) * unit, tolerance);
    if (kind != 2 && kind != 3) throw InvalidCurve("its kind of distance is not 1, 2 or 3");
    const auto distance = [&](double u) { return distance_at(own, basis, law, unit, u); };
    for (Span& span : curve.spans) span = tapered(span, own.point(10), distance, tolerance);
    return curve;
}

}  // namespace bezkit::formats::detail::iges
