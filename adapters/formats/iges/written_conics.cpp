#include "formats/iges/written_conics.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <IGESGeom_ConicArc.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <gp_Pnt2d.hxx>

#include <cmath>

namespace bezkit::formats::detail {
namespace {

bool is_sound_arc(const IGESGeom_ConicArc& arc) {
    double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0;
    arc.Equation(a, b, c, d, e, f);
    const auto lies_on_it = [&](const gp_Pnt2d& point) {
        const double x = point.X();
        const double y = point.Y();
        const double slope = std::hypot(2 * a * x + b * y + d, b * x + 2 * c * y + e);
        const double size = arc.StartPoint().XY().Modulus() + arc.EndPoint().XY().Modulus();
        return std::abs(a * x * x + b * x * y + c * y * y + d * x + e * y + f) <=
               1e-10 * size * slope;
    };
    // OCCT writes conics in standard position, where the form's sign is exact.
    const double discriminant = 4 * a * c - b * b;
    const int form = discriminant > 0 ? 1 : (discriminant < 0 ? 2 : 3);
    return arc.FormNumber() == form && lies_on_it(arc.StartPoint()) && lies_on_it(arc.EndPoint());
}

gp_Pnt point_along(const BRepAdaptor_Curve& curve, double fraction) {
    if (curve.Edge().Orientation() == TopAbs_REVERSED) fraction = 1 - fraction;
    return curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), fraction));
}

}  // namespace

bool is_conic_arc(const TopoDS_Edge& edge) {
    if (edge.IsNull() || BRep_Tool::Degenerated(edge) || !BRep_Tool::IsGeometric(edge))
        return false;
    const BRepAdaptor_Curve curve(edge);
    const GeomAbs_CurveType type = curve.GetType();
    return curve.Is3DCurve() &&
           (type == GeomAbs_Ellipse || type == GeomAbs_Parabola || type == GeomAbs_Hyperbola) &&
           !Precision::IsInfinite(curve.LastParameter() - curve.FirstParameter());
}

bool has_sound_conic_arc(const IGESData_IGESModel& entities) {
    for (int i = 1; i <= entities.NbEntities(); ++i) {
        const auto arc = Handle(IGESGeom_ConicArc)::DownCast(entities.Value(i));
        if (arc) return is_sound_arc(*arc);
    }
    return false;
}

bool is_same_conic_arc(const TopoDS_Edge& edge, const TopoDS_Shape& read) {
    if (read.IsNull() || read.ShapeType() != TopAbs_EDGE) return false;
    const BRepAdaptor_Curve own(edge);
    const BRepAdaptor_Curve other(TopoDS::Edge(read));
    for (const double fraction : {0.0, 0.25, 0.5, 1.0}) {
        const gp_Pnt point = point_along(own, fraction);
        if (!point.IsEqual(point_along(other, fraction), Precision::Confusion())) return false;
    }
    return own.GetType() == other.GetType();
}

}  // namespace bezkit::formats::detail
