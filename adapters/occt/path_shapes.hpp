#pragma once

#include <bezkit/occt.hpp>

#include <TopoDS_Vertex.hxx>

#include <functional>
#include <vector>

namespace bezkit::occt::detail {

/// A vertex at `point` that also covers `other`, and the rounding of coordinates of that size.
TopoDS_Vertex make_vertex(const Point3& point, const Point3& other);

/// Over the curve's whole range, without any check.
TopoDS_Edge make_edge(const Handle(Geom_Curve) & curve, const TopoDS_Vertex& first,
                      const TopoDS_Vertex& last);

/// What edges lie on. `arcs` is for paths that have only lines and circular arcs, and gives an edge
/// on a line or a circle for each.
enum class EdgeCurves { splines, arcs };

inline EdgeCurves edge_curves(const ConversionOptions& options) {
    return options.arcs ? EdgeCurves::arcs : EdgeCurves::splines;
}

/// An edge for each stretch of a path between gaps, with its coordinates times `scale`. Throws
/// Undefined, with the path's number, for a degree above 25 or a stretch that is only a point.
std::vector<TopoDS_Edge> to_edges(const Document& document, std::size_t path, double scale = 1,
                                  EdgeCurves curves = EdgeCurves::splines);

/// The wire's paths as one closed wire, with their coordinates times `scale`. Each segment is an
/// edge, or each C1 run of polynomial ones, so that a solid made of it has the faces that one
/// expects. `add` is told each edge, with the index of its path.
TopoDS_Wire to_closed_wire(const Document& document, const Wire& wire, double scale,
                           const std::function<void(const TopoDS_Edge&, std::size_t)>& add,
                           EdgeCurves curves);

/// A compound of the document's loops as wires, if it has `loops_as_wires`, and then of what
/// `shapes_of` gives for each other path.
TopoDS_Shape with_loops(const Document& document,
                        const std::function<std::vector<TopoDS_Shape>(std::size_t)>& shapes_of,
                        EdgeCurves curves = EdgeCurves::splines);

/// As `to_shape`, on these curves.
TopoDS_Shape to_shape(const Document& document, EdgeCurves curves);

/// An edge on a placed copy of this one's 3D curve, which shares nothing with its faces.
TopoDS_Edge free_copy(const TopoDS_Edge& edge);

}  // namespace bezkit::occt::detail
