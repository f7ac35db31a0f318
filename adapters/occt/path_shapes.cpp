// Paths as edges, wires and compounds.

#include "occt/path_shapes.hpp"

#include <bezkit/continuity.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/split.hpp>

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Line.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Vertex.hxx>
#include <gp_Ax2.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "document/arc_paths.hpp"
#include "document/loose_paths.hpp"
#include "document/path_errors.hpp"
#include "occt/points.hpp"

namespace bezkit::occt {
namespace {

using bezkit::detail::ArcStretch;
using detail::EdgeCurves;
using detail::make_edge;
using detail::make_vertex;

void check_has_length(const Path3& path) {
    if (extent(path) == 0) throw Undefined("an edge cannot hold a curve that is only a point");
}

std::pair<TopoDS_Vertex, TopoDS_Vertex> end_vertices(const Point3& start, const Point3& end,
                                                     bool closed) {
    if (!closed) return {make_vertex(start, start), make_vertex(end, end)};
    const TopoDS_Vertex both = make_vertex(start, end);
    return {both, both};
}

Path3 scaled_path(const Document& document, std::size_t path, double scale) {
    return transform(in_space(document.paths[path].path),
                     [&](const Point3& point) { return point * scale; });
}

/// OCCT's areas and volumes go wrong across any other joint inside an edge.
bool is_one_spline(const Curve3& first, const Curve3& second) {
    return !first.is_rational() && !second.is_rational() && first.degree() == second.degree() &&
           continuity(first, second, 1).parametric == 1;
}

std::vector<Path3> smooth_stretches(const Path3& path) {
    std::vector<double> cuts;
    const Curve3* last = nullptr;
    for (const Curve3& segment : path.segments()) {
        if (extent(segment) == 0) continue;
        if (last && !is_one_spline(*last, segment)) cuts.push_back(segment.interval().start);
        last = &segment;
    }
    return cuts.empty() ? std::vector{path} : split_at(path, cuts);
}

/// What becomes an edge each. For splines, none has an `arc`.
std::vector<ArcStretch> edge_stretches(const Path3& path, EdgeCurves curves) {
    std::vector<ArcStretch> stretches;
    if (curves == EdgeCurves::splines) {
        for (Path3& stretch : smooth_stretches(path)) stretches.push_back({std::move(stretch), {}});
        return stretches;
    }
    check_has_length(path);
    for (const Path3& connected : bezkit::detail::connected_stretches(path)) {
        for (ArcStretch& stretch : bezkit::detail::arc_stretches(connected)) {
            if (extent(stretch.path) > 0) stretches.push_back(std::move(stretch));
        }
    }
    return stretches;
}

TopoDS_Edge edge_of(const ArcStretch& stretch, EdgeCurves curves, const TopoDS_Vertex& first,
                    const TopoDS_Vertex& last) {
    const auto& [path, arc] = stretch;
    if (curves == EdgeCurves::splines) return make_edge(to_bspline(path), first, last);
    const auto direction = [](const Point3& vector) {
        return gp_Dir(detail::to_gp(vector / norm(vector)).XYZ());
    };
    Handle(Geom_Curve) curve;
    if (arc) {
        curve = new Geom_Circle(gp_Ax2(detail::to_gp(arc->centre), direction(arc->normal),
                                       direction(path.start() - arc->centre)),
                                arc->radius);
    } else {
        curve = new Geom_Line(detail::to_gp(path.start()), direction(path.end() - path.start()));
    }
    TopoDS_Edge edge = make_edge(curve, first, last);
    const double end = arc ? arc->sweep : distance(path.start(), path.end());
    BRep_Builder().Range(edge, 0, end);
    // The points of a nearly straight arc have the rounding of its distant centre.
    for (const auto& [vertex, t] : {std::pair{first, 0.0}, {last, end}})
        BRep_Builder().UpdateVertex(vertex, 2 * curve->Value(t).Distance(BRep_Tool::Pnt(vertex)));
    return edge;
}

}  // namespace

TopoDS_Vertex detail::make_vertex(const Point3& point, const Point3& other) {
    const double reach = 2 * distance(point, other) + 1e-14 * norm(point);
    TopoDS_Vertex vertex;
    BRep_Builder().MakeVertex(vertex, detail::to_gp(point),
                              std::max(Precision::Confusion(), reach));
    return vertex;
}

TopoDS_Edge detail::make_edge(const Handle(Geom_Curve) & curve, const TopoDS_Vertex& first,
                              const TopoDS_Vertex& last) {
    const BRep_Builder builder;
    TopoDS_Edge edge;
    builder.MakeEdge(edge, curve, Precision::Confusion());
    builder.Add(edge, first.Oriented(TopAbs_FORWARD));
    builder.Add(edge, last.Oriented(TopAbs_REVERSED));
    edge.Closed(first.IsSame(last));
    return edge;
}

TopoDS_Edge to_edge(const Path3& path) {
    check_has_length(path);
    const auto [first, last] = end_vertices(path.start(), path.end(), path.is_closed());
    return make_edge(to_bspline(path), first, last);
}

TopoDS_Wire to_wire(const Path3& path) {
    check_has_length(path);
    if (const auto stretches = bezkit::detail::connected_stretches(path); stretches.size() > 1) {
        throw Undefined(
            fmt::format("a wire cannot hold the gap at t = {}", stretches[0].interval().end));
    }
    std::vector<Curve3> segments = path.segments();
    std::erase_if(segments, [](const Curve3& segment) { return extent(segment) == 0; });
    const BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    auto [start, last] = end_vertices(path.start(), path.end(), path.is_closed());
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const TopoDS_Vertex end = i + 1 == segments.size()
                                      ? last
                                      : make_vertex(segments[i].end(), segments[i + 1].start());
        builder.Add(wire, make_edge(to_geom(segments[i]), start, end));
        start = end;
    }
    wire.Closed(path.is_closed());
    return wire;
}

std::vector<TopoDS_Edge> detail::to_edges(const Document& document, std::size_t path, double scale,
                                          EdgeCurves curves) {
    const Path3 scaled = scaled_path(document, path, scale);
    std::vector<TopoDS_Edge> edges;
    bezkit::detail::naming_the_path(document, path, [&] {
        if (curves == EdgeCurves::splines) {
            for (const Path3& stretch : bezkit::detail::connected_stretches(scaled))
                edges.push_back(to_edge(stretch));
            return;
        }
        for (const ArcStretch& stretch : edge_stretches(scaled, curves)) {
            const Path3& own = stretch.path;
            const auto [first, last] = end_vertices(own.start(), own.end(), own.is_closed());
            edges.push_back(edge_of(stretch, curves, first, last));
        }
    });
    return edges;
}

TopoDS_Wire detail::to_closed_wire(const Document& document, const Wire& wire, double scale,
                                   const std::function<void(const TopoDS_Edge&, std::size_t)>& add,
                                   EdgeCurves curves) {
    struct Side : ArcStretch {
        Wire::Step step;

        const Point3& start() const { return step.reversed ? path.end() : path.start(); }
        const Point3& end() const { return step.reversed ? path.start() : path.end(); }
    };
    std::vector<Side> sides;
    for (const Wire::Step& step : wire.steps) {
        std::vector<ArcStretch> stretches =
            edge_stretches(scaled_path(document, step.path, scale), curves);
        if (step.reversed) std::reverse(stretches.begin(), stretches.end());
        for (ArcStretch& stretch : stretches) sides.push_back({std::move(stretch), step});
    }
    const BRep_Builder builder;
    TopoDS_Wire loop;
    builder.MakeWire(loop);
    const TopoDS_Vertex seam = make_vertex(sides.front().start(), sides.back().end());
    TopoDS_Vertex start = seam;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Side& side = sides[i];
        const TopoDS_Vertex end =
            i + 1 == sides.size() ? seam : make_vertex(side.end(), sides[i + 1].start());
        bezkit::detail::naming_the_path(document, side.step.path, [&] {
            check_has_length(side.path);
            TopoDS_Edge edge = side.step.reversed ? edge_of(side, curves, end, start)
                                                  : edge_of(side, curves, start, end);
            if (side.step.reversed) edge.Reverse();
            builder.Add(loop, edge);
            add(edge, side.step.path);
        });
        start = end;
    }
    loop.Closed(true);
    return loop;
}

TopoDS_Edge detail::free_copy(const TopoDS_Edge& edge) {
    Interval range;
    TopLoc_Location place;
    const Handle(Geom_Curve) own = BRep_Tool::Curve(edge, place, range.start, range.end);
    range = {own->TransformedParameter(range.start, place),
             own->TransformedParameter(range.end, place)};
    const auto curve = Handle(Geom_Curve)::DownCast(own->Transformed(place));
    const auto [first, last] =
        end_vertices(to_point(curve->Value(range.start)), to_point(curve->Value(range.end)),
                     TopExp::FirstVertex(edge).IsSame(TopExp::LastVertex(edge)));
    TopoDS_Edge copy = make_edge(curve, first, last);
    BRep_Builder().Range(copy, range.start, range.end);
    copy.Orientation(edge.Orientation());
    return copy;
}

TopoDS_Shape detail::with_loops(
    const Document& document,
    const std::function<std::vector<TopoDS_Shape>(std::size_t)>& shapes_of, EdgeCurves curves) {
    const BRep_Builder builder;
    TopoDS_Compound compound;
    builder.MakeCompound(compound);
    std::vector<bool> in_loop(document.paths.size());
    const auto mark = [&](const TopoDS_Edge& /*edge*/, std::size_t path) { in_loop[path] = true; };
    for (const Wire& loop : bezkit::detail::find_loops(document))
        builder.Add(compound, to_closed_wire(document, loop, 1, mark, curves));
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        if (in_loop[i]) continue;
        for (const TopoDS_Shape& shape : shapes_of(i)) builder.Add(compound, shape);
    }
    return compound;
}

TopoDS_Shape detail::to_shape(const Document& document, EdgeCurves curves) {
    const auto edges_of = [&](std::size_t path) {
        const std::vector<TopoDS_Edge> edges = to_edges(document, path, 1, curves);
        return std::vector<TopoDS_Shape>(edges.begin(), edges.end());
    };
    return with_loops(document, edges_of, curves);
}

TopoDS_Shape to_shape(const Document& document) {
    return detail::to_shape(document, EdgeCurves::splines);
}

}  // namespace bezkit::occt
