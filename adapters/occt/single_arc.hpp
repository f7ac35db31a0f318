#pragma once

#include <bezkit/path.hpp>

#include <TopoDS_Edge.hxx>

namespace bezkit::occt::detail {

/// An edge on a circle or an ellipse as one exact segment, given its `quadratics`: of twice their
/// number as its degree, and so with as many control points as they have together.
///
/// OCCT takes every knot of full multiplicity for a corner: it does not offset such a curve, cuts
/// it when it reads IGES, and measures a disc of three quadratics 0.4% wrong unless asked for more.
Curve3 single_arc(const TopoDS_Edge& edge, const Path3& quadratics);

/// The angle at the parameter `t` of such a segment, or of one of the quadratics.
double angle_at(const Curve3& arc, double t);

/// The same for a quadratic on a hyperbola.
double hyperbolic_angle_at(const Curve3& arc, double t);

}  // namespace bezkit::occt::detail
