#include "occt/arc_shapes.hpp"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRep_Builder.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Ax3.hxx>

#include "occt/path_shapes.hpp"
#include "occt/points.hpp"

namespace bezkit::occt::detail {
namespace {

using parametric::Arc;
using parametric::Conic;
using parametric::Span;

gp_Dir to_direction(const Point3& vector) {
    return to_gp(vector).XYZ();
}

Handle(Geom_Curve) conic_curve(const Conic& conic) {
    const gp_Ax2 axes(to_gp(conic.centre), to_direction(cross(conic.x_axis, conic.y_axis)),
                      to_direction(conic.x_axis));
    if (conic.is_circle) return new Geom_Circle(axes, conic.a);
    if (conic.kind == Conic::Kind::ellipse) return new Geom_Ellipse(axes, conic.a, conic.b);
    if (conic.kind == Conic::Kind::parabola) return new Geom_Parabola(axes, conic.a);
    return new Geom_Hyperbola(axes, conic.a, conic.b);
}

/// With the arc's parameter, and at least its range.
Handle(Geom_Curve) basis_curve(const Arc& arc) {
    if (const auto* line = std::get_if<parametric::Line>(&arc.form))
        return new Geom_Line(to_gp(line->origin), to_direction(line->direction));
    if (const auto* conic = std::get_if<Conic>(&arc.form)) return conic_curve(*conic);
    if (const auto* spline = std::get_if<parametric::Spline>(&arc.form))
        return to_bspline(**spline);
    // OCCT offsets towards tangent × normal, and would take Bézier knots for corners.
    const auto& offset = std::get<parametric::Offset>(arc.form);
    return new Geom_OffsetCurve(basis_curve(*offset.basis), -offset.distance,
                                to_direction(offset.normal), /*isNotCheckC0=*/true);
}

TopoDS_Edge span_edge(const Span& span, const TopoDS_Vertex& start, const TopoDS_Vertex& end) {
    TopoDS_Edge edge = make_edge(basis_curve(span.arc), span.backwards ? end : start,
                                 span.backwards ? start : end);
    BRep_Builder().Range(edge, span.arc.range.start, span.arc.range.end);
    if (span.backwards) edge.Reverse();
    return edge;
}

TopoDS_Shape run_shape(std::span<const Span> spans, bool closed, bool as_wire) {
    const Point3 from = spans.front().start();
    const Point3 to = spans.back().end();
    TopoDS_Vertex start = make_vertex(from, closed ? to : from);
    const TopoDS_Vertex last = closed ? start : make_vertex(to, to);
    if (spans.size() == 1 && !as_wire) return span_edge(spans[0], start, last);
    const BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const TopoDS_Vertex end =
            i + 1 == spans.size() ? last : make_vertex(spans[i].end(), spans[i + 1].start());
        builder.Add(wire, span_edge(spans[i], start, end));
        start = end;
    }
    wire.Closed(closed);
    return wire;
}

}  // namespace

Handle(Geom_Curve) to_one_curve(const parametric::ParametricCurve& curve, double tolerance) {
    if (curve.spans.size() == 1) {
        const Span& span = curve.spans[0];
        const Arc arc = span.backwards ? reversed(span.arc) : span.arc;
        if (!std::holds_alternative<parametric::Offset>(arc.form)) return basis_curve(arc);
        // OCCT finds no point on an offset without ends.
        return new Geom_TrimmedCurve(basis_curve(arc), arc.range.start, arc.range.end, true, false);
    }
    return to_bspline(to_one_path(curve, tolerance).path);
}

TopoDS_Shape compound_of(std::span<const TopoDS_Shape> shapes) {
    if (shapes.empty()) return {};
    const BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (const TopoDS_Shape& shape : shapes) builder.Add(all, shape);
    return all;
}

TopoDS_Shape to_free_shape(const parametric::ParametricCurve& curve, double gap, bool as_wire) {
    std::vector<TopoDS_Shape> runs;
    for (const auto& [first, count, closed] : connected_runs(curve, gap))
        runs.push_back(run_shape(std::span(curve.spans).subspan(first, count), closed, as_wire));
    return runs.size() == 1 ? runs[0] : compound_of(runs);
}

// OCCT writes a mirror image as a negative scale.
gp_Trsf to_similarity(const bezkit::detail::Affine& map, double scale) {
    const double sign = std::copysign(1.0, map.determinant());
    gp_Trsf motion;
    motion.SetDisplacement(gp_Ax3(), gp_Ax3(to_gp(map.origin), to_direction(sign * map.z),
                                            to_direction(sign * map.x)));
    if (sign * scale == 1) return motion;
    gp_Trsf scaling;
    scaling.SetScale(gp_Pnt(), sign * scale);
    return motion * scaling;
}

gp_GTrsf to_general(const bezkit::detail::Affine& map) {
    return {gp_Mat(to_gp(map.x).XYZ(), to_gp(map.y).XYZ(), to_gp(map.z).XYZ()),
            to_gp(map.origin).XYZ()};
}

TopoDS_Shape mapped(const TopoDS_Shape& shape, const bezkit::detail::Affine& map) {
    if (shape.IsNull() || map == bezkit::detail::Affine{}) return shape;
    if (const std::optional<double> scale = uniform_scale(map, similarity))
        return shape.Moved(to_similarity(map, std::abs(*scale - 1) <= 1e-9 ? 1 : *scale), false);
    return BRepBuilderAPI_GTransform(shape, to_general(map), true).Shape();
}

}  // namespace bezkit::occt::detail
