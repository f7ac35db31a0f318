#pragma once

#include <bezkit/document.hpp>

#include <Geom_BSplineCurve.hxx>
#include <TopoDS_Edge.hxx>
#include <gp_Trsf.hxx>

#include <vector>

namespace bezkit::test {

Point3 to_point(const gp_Pnt& point);

TopoDS_Shape compound_of(const std::vector<TopoDS_Shape>& shapes);

/// The same geometry with a placement, which may scale or mirror it.
TopoDS_Shape placed(const TopoDS_Shape& shape, const gp_Trsf& placement);

gp_Trsf scaling(double factor);
gp_Trsf mirroring();
gp_Trsf turning_and_moving();

/// An edge over any range, which OCCT's own builder would check and adjust.
TopoDS_Edge edge_on(const Handle(Geom_Curve) & curve, double first, double last);

/// A seeded spline with knots at 0, 1, 2, ... of these multiplicities.
Handle(Geom_BSplineCurve)
    random_spline(int degree, const std::vector<int>& multiplicities, bool periodic, bool rational);

/// The largest distance from OCCT's points of the edge to the path.
double distance_from(const TopoDS_Edge& edge, const AnyPath& path, int samples = 40);

/// Checks that there are as many paths as edges, with the same length in all, and that each edge
/// lies on a path within a billionth of the model's size.
void check_paths_match_edges(const Document& document, const TopoDS_Shape& shape);

}  // namespace bezkit::test
