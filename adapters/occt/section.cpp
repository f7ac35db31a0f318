#include "occt/section.hpp"

#include <bezkit/error.hpp>

#include <BRepAlgoAPI_Section.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Pln.hxx>

#include "occt/points.hpp"

namespace bezkit::occt::detail {

TopoDS_Shape section(const TopoDS_Shape& shape, const Point3& normal, double offset) {
    if (!TopExp_Explorer(shape, TopAbs_FACE).More()) return {};
    const gp_Pln plane(to_gp(normal * (offset / dot(normal, normal))), to_gp(normal).XYZ());
    BRepAlgoAPI_Section cut(shape, plane, false);
    // Otherwise the cut through a free-form face is a polyline.
    cut.Approximation(true);
    cut.SetNonDestructive(true);
    cut.SetToFillHistory(false);
    cut.Build();
    if (!cut.IsDone()) throw Undefined("OCCT cannot cut the shape with this plane");
    return cut.Shape();
}

}  // namespace bezkit::occt::detail
