#include "formats/step/curves.hpp"

#include <fmt/format.h>

#include "formats/step/splines.hpp"
#include "formats/step/trims.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::step {
namespace {

using parametric::Conic;

ParametricCurve without_ends(parametric::Arc arc) {
    ParametricCurve curve = whole(std::move(arc), {0, 1});
    curve.unbounded = true;
    return curve;
}

bool is_spline(Value entity) {
    return entity.is("B_SPLINE_CURVE_WITH_KNOTS");
}

Point3 read_vertex(const StepFile& file, Index vertex, const Units& units) {
    if (!file[vertex].is("VERTEX_POINT")) throw BadEntity(vertex, "is not a vertex with a point");
    const Attributes own(file, vertex, "VERTEX_POINT");
    return own.point(own[0], units.length);
}

/// From a vertex back to it. On an open curve that is all of it, if its ends nearly meet there.
ParametricCurve loop_through(const ParametricCurve& curve, const Point3& vertex, double gap) {
    if (curve.unbounded || curve.spans.empty()) return {};
    if (is_closed(curve, gap)) return between(curve, vertex, vertex, true, gap);
    const double apart = std::max(distance(curve.spans.front().start(), vertex),
                                  distance(curve.spans.back().end(), vertex));
    return apart < size_of(curve) / 20 ? curve : ParametricCurve{};
}

}  // namespace

CurveReader::CurveReader(const StepFile& file, const std::vector<Fault>& unusable,
                         const Reading& reading)
    : file_(file), reading_(reading) {
    for (const auto& [entity, cause] : unusable) unusable_.emplace(entity, cause);
}

const ParametricCurve& CurveReader::curve(Index entity, const Units& units) {
    if (const Index inner = curve_in_space(file_, entity); inner != entity)
        return curve(inner, units);
    auto& known = read_[&units];
    if (const auto found = known.find(entity); found != known.end()) return found->second;
    ParametricCurve result = blaming(entity, [&] { return read(entity, units); });
    count_segments(entity, result);
    return known.emplace(entity, std::move(result)).first->second;
}

Edge CurveReader::edge(Index entity, const Units& units) {
    const Attributes ends(file_, entity, "EDGE");
    const Attributes own(file_, entity, "EDGE_CURVE", 3);
    Edge edge{{}, ends.entity(0, "start"), ends.entity(1, "end"), own.flag(1, "sense"), 0};
    if (!edge.same_sense) std::swap(edge.first_vertex, edge.last_vertex);
    const Point3 from = read_vertex(file_, edge.first_vertex, units);
    const Point3 to = read_vertex(file_, edge.last_vertex, units);
    const ParametricCurve& basis = curve(own.entity(0, "curve"), units);
    blaming(entity, [&] {
        edge.curve = from == to ? loop_through(basis, from, units.uncertainty)
                                : between(basis, from, to, true, units.uncertainty);
        if (edge.curve.spans.empty()) return;
        edge.vertex_gap = std::max(distance(edge.curve.spans.front().start(), from),
                                   distance(edge.curve.spans.back().end(), to));
    });
    count_segments(entity, edge.curve);
    const double size = edge.curve.spans.empty() ? 0 : size_of(edge.curve);
    const double off = edge.curve.spans.empty() ? distance(from, to) : edge.vertex_gap;
    if (off > std::max({10 * units.uncertainty, size / 100, 1e-4})) {
        reading_.findings.flaw(file_.describe(
            {entity, fmt::format("has a vertex that lies {:.3g} mm off its curve", off)}));
    }
    return edge;
}

ParametricCurve CurveReader::read(Index entity, const Units& units) {
    if (const auto known = unusable_.find(entity); known != unusable_.end())
        throw BadEntity(entity, known->second);
    const Value records = file_[entity];
    if (records.is("LINE")) return line(entity, units);
    if (is_spline(records))
        return whole(
            parametric::spline_arc(to_path(read_rewritten_spline(file_, entity, units.length))));
    if (records.is("CIRCLE") || records.is("ELLIPSE") || records.is("PARABOLA") ||
        records.is("HYPERBOLA"))
        return conic(entity, units);
    if (records.is("TRIMMED_CURVE")) return trimmed(entity, units);
    if (records.is("POLYLINE")) return polyline(entity, units);
    if (is_composite(records)) return composite(entity, units);
    if (records.is("OFFSET_CURVE_3D") || records.is("OFFSET_CURVE_2D"))
        return offset(entity, units);
    if (records.is("CURVE_REPLICA")) {
        const Attributes own(file_, entity, "CURVE_REPLICA");
        return transformed(curve(own.entity(0, "parent"), units),
                           read_frame(file_, own.entity(1, "transformation"), units.length),
                           reading_.tolerance());
    }
    if (records.is_like("PCURVE"))
        throw NeedsSurface(entity, "lies on a surface, and has no curve in space");
    throw BadEntity(entity, is_curve(records) ? "is of a type of curve that cannot be read"
                                              : "stands where a curve should");
}

/// The parameter counts lengths of the line's vector.
ParametricCurve CurveReader::line(Index entity, const Units& units) const {
    const Attributes own(file_, entity, "LINE");
    const Index vector = own.entity(1, "direction");
    if (!file_[vector].is("VECTOR")) own.refuse("direction", "a vector");
    const Attributes parts(file_, vector, "VECTOR");
    const std::optional<Point3> direction = parts.direction(parts[0]);
    const double speed = parts.number(1, "magnitude") * units.length;
    if (!direction || speed == 0) throw BadEntity(entity, "has no direction");
    const Point3 origin = own.point(own[0], units.length);
    return without_ends(
        {parametric::Line{origin, std::copysign(1.0, speed) * *direction}, {0, std::abs(speed)}});
}

/// The parameter is an angle in the file's unit, u in (f u², 2 f u), or u in (a cosh u, b sinh u).
ParametricCurve CurveReader::conic(Index entity, const Units& units) const {
    const Value records = file_[entity];
    const Affine frame =
        read_frame(file_, Attributes(file_, entity, "CONIC").entity(0, "position"), units.length);
    const auto size = [&](std::string_view type, std::size_t position) {
        return Attributes(file_, entity, type, 2).number(position, "size") * units.length;
    };
    Conic conic{Conic::Kind::ellipse, frame.origin, frame.x, frame.y, 0, 0, records.is("CIRCLE")};
    if (records.is("PARABOLA")) {
        const double focal = size("PARABOLA", 0);
        const double sign = std::copysign(1.0, focal);
        return without_ends(parametric::conic_arc(
            {Conic::Kind::parabola, frame.origin, sign * frame.x, sign * frame.y, sign * focal, 1},
            {0, 2 * sign * focal}));
    }
    const std::string_view type = conic.is_circle         ? "CIRCLE"
                                  : records.is("ELLIPSE") ? "ELLIPSE"
                                                          : "HYPERBOLA";
    conic.a = size(type, 0);
    conic.b = conic.is_circle ? conic.a : size(type, 1);
    if (type != "HYPERBOLA")
        return whole(conic_arc(conic, {0, parametric::full_turn}),
                     {0, parametric::full_turn / units.angle});
    conic.kind = Conic::Kind::hyperbola;
    return without_ends(conic_arc(conic, {0, 1}));
}

/// Point i has the parameter i.
ParametricCurve CurveReader::polyline(Index entity, const Units& units) const {
    const Attributes own(file_, entity, "POLYLINE");
    std::vector<Curve3> lines;
    std::optional<Point3> previous;
    for (const Value item : own[0]) {
        const Point3 point = own.point(item, units.length);
        if (previous) lines.push_back(Curve3({*previous, point}));
        previous = point;
    }
    if (lines.empty()) own.refuse("points", "two or more");
    return whole(parametric::spline_arc(Path3::chain(std::move(lines))));
}

/// The parameter runs from 0 through each segment's range in turn.
ParametricCurve CurveReader::composite(Index entity, const Units& units) {
    const Attributes own(file_, entity, "COMPOSITE_CURVE");
    ParametricCurve result;
    if (own[0].size() == 0) own.refuse("segments", "a list");
    for (const Value item : own[0]) {
        if (!item.entity().is_like("COMPOSITE_CURVE_SEGMENT")) own.refuse("segments", "segments");
        const Attributes segment(file_, item.target(), "COMPOSITE_CURVE_SEGMENT", 0);
        std::optional<double> length;
        if (constexpr std::string_view type = "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT";
            item.entity().is(type)) {
            length = Attributes(file_, item.target(), type, 3).number(0, "length");
            if (!(*length > 0)) segment.refuse("length", "positive");
        }
        const ParametricCurve& parent = curve(segment.entity(2, "curve"), units);
        count_segments(entity, parent);
        append(result, parent, segment.flag(1, "sense"), length);
    }
    return result;
}

/// In the plane, a positive distance is to the left.
ParametricCurve CurveReader::offset(Index entity, const Units& units) {
    const bool is_plane = file_[entity].is("OFFSET_CURVE_2D");
    const Attributes own(file_, entity, is_plane ? "OFFSET_CURVE_2D" : "OFFSET_CURVE_3D");
    const std::optional<Point3> normal = is_plane ? Point3{0, 0, 1} : own.direction(own[3]);
    return parametric::offset(curve(own.entity(0, "basis"), units), normal.value_or(Point3{}),
                              own.number(1, "distance") * units.length, reading_.tolerance());
}

ParametricCurve CurveReader::trimmed(Index entity, const Units& units) {
    const Index basis = Attributes(file_, entity, "TRIMMED_CURVE").entity(0, "basis");
    return apply_trims(file_, entity, curve(basis, units), units, reading_.findings);
}

/// Curves that are made of one another can double at each level.
void CurveReader::count_segments(Index entity, const ParametricCurve& curve) {
    for (const parametric::Span& span : curve.spans) {
        const auto* spline = std::get_if<parametric::Spline>(&span.arc.form);
        segments_ += spline ? (*spline)->segments().size() : 1;
    }
    if (segments_ > limits::placed_items) {
        throw Unreadable(file_.describe(
            {entity, fmt::format("passes the limit of {} segments", limits::placed_items)}));
    }
}

Index curve_in_space(const StepFile& file, Index curve) {
    const Value entity = file[curve];
    if (!entity.is_like("SURFACE_CURVE") && !entity.is("SEAM_CURVE") &&
        !entity.is("INTERSECTION_CURVE"))
        return curve;
    const Index inner = Attributes(file, curve, "SURFACE_CURVE")[0].target();
    return inner == missing ? curve : inner;
}

bool is_composite(Value entity) {
    return entity.is("COMPOSITE_CURVE") || entity.is("COMPOSITE_CURVE_ON_SURFACE") ||
           entity.is("BOUNDARY_CURVE") || entity.is("OUTER_BOUNDARY_CURVE");
}

}  // namespace bezkit::formats::detail::step
