#pragma once

#include <bezkit/conversion.hpp>
#include <bezkit/document.hpp>

#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Wire.hxx>

// OCCT's curves and shapes to and from Bézier paths. OCCT's own exceptions leave as bezkit::Error.

namespace bezkit::occt {

/// Over [0, 1], with poles and weights unchanged to the bit.
Curve3 from_geom(const Handle(Geom_BezierCurve) & curve);
Curve2 from_geom(const Handle(Geom2d_BezierCurve) & curve);

/// Poles and weights unchanged to the bit; the interval becomes [0, 1]. Throws Undefined unless the
/// degree is from 1 to 25, which is all that OCCT holds.
Handle(Geom_BezierCurve) to_geom(const Curve3& curve);
Handle(Geom2d_BezierCurve) to_geom(const Curve2& curve);

/// One spline with Bézier knots and the path's own parameter. Throws Undefined for a degree above
/// 25, or a gap between segments.
Handle(Geom_BSplineCurve) to_bspline(const Path3& path);
Handle(Geom2d_BSplineCurve) to_bspline(const Path2& path);

/// One edge on that spline.
TopoDS_Edge to_edge(const Path3& path);

/// An edge for each segment, sharing their vertices.
TopoDS_Wire to_wire(const Path3& path);

/// A compound with an edge for each path, or for each of its stretches between gaps. With
/// `loops_as_wires`, closed loops come first, as wires.
TopoDS_Shape to_shape(const Document& document);

/// A bounded curve over its own range: exact, except that an offset curve is approximated within
/// `tolerance`. Throws Undefined for an unbounded curve.
NamedPath to_path(const Handle(Geom_Curve) & curve, double tolerance = default_tolerance);
NamedPath to_path(const Handle(Geom2d_Curve) & curve, double tolerance = default_tolerance);

/// The edge as it is placed, trimmed and directed. One that has only a curve on a surface is
/// approximated within `tolerance`. Throws Undefined for a degenerate or unbounded edge.
NamedPath to_path(const TopoDS_Edge& edge, double tolerance = default_tolerance);

/// A path for each edge of each placed instance, once however many faces share it, and the wires.
Document to_document(const TopoDS_Shape& shape, double tolerance = default_tolerance);

struct ConvertedShape {
    TopoDS_Shape shape;
    Summary summary;
};

/// A copy with the same solids, faces and edges, still valid, whose 3D curves are all in Bézier
/// form. Surfaces are left as they are, and `shape` is not changed. With `arcs`, the edges are
/// lines and circles, and a shape that has others becomes a wireframe, with a note.
ConvertedShape convert(const TopoDS_Shape& shape, const ConversionOptions& options = {});

}  // namespace bezkit::occt
