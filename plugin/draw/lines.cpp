#include "draw/lines.hpp"

#include <BRep_Tool.hxx>
#include <DrawTrSurf_Curve.hxx>
#include <DrawTrSurf_Curve2d.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <gp_Lin.hxx>
#include <gp_Lin2d.hxx>

#include <cmath>

#include "draw/variables.hpp"
#include "occt/points.hpp"

namespace bezkit::draw {
namespace {

using occt::detail::to_point;

/// Nothing if it is bounded.
std::optional<Interval> unbounded_range(double first, double last) {
    if (!Precision::IsInfinite(first) && !Precision::IsInfinite(last)) return std::nullopt;
    return Interval{Precision::IsInfinite(first) ? -HUGE_VAL : first,
                    Precision::IsInfinite(last) ? HUGE_VAL : last};
}

std::optional<Line> line_in_space(const Handle(Geom_Curve) & curve, double first, double last,
                                  const gp_Trsf& placement = {}) {
    const auto range = unbounded_range(first, last);
    if (!curve || !range) return std::nullopt;
    const GeomAdaptor_Curve adaptor(curve);
    if (adaptor.GetType() != GeomAbs_Line) return std::nullopt;
    const gp_Pnt origin = adaptor.Line().Location().Transformed(placement);
    const gp_Vec direction = gp_Vec(adaptor.Line().Direction()).Transformed(placement);
    return Line{{to_point(origin), to_point(direction), *range}};
}

std::optional<Line> line_in_plane(const Handle(Geom2d_Curve) & curve) {
    const auto range = unbounded_range(curve->FirstParameter(), curve->LastParameter());
    if (!range) return std::nullopt;
    const Geom2dAdaptor_Curve adaptor(curve);
    if (adaptor.GetType() != GeomAbs_Line) return std::nullopt;
    const gp_Lin2d line = adaptor.Line();
    return Line{{with_dimension<3>(to_point(line.Location())),
                 with_dimension<3>(to_point(line.Direction())), *range},
                true};
}

}  // namespace

std::optional<Line> line_named(const std::string& name) {
    if (const auto drawn = variable<DrawTrSurf_Curve2d>(name))
        return line_in_plane(drawn->GetCurve());
    if (const auto drawn = variable<DrawTrSurf_Curve>(name)) {
        const Handle(Geom_Curve) curve = drawn->GetCurve();
        return line_in_space(curve, curve->FirstParameter(), curve->LastParameter());
    }
    const TopoDS_Shape shape = shape_named(name);
    if (shape.IsNull() || shape.ShapeType() != TopAbs_EDGE) return std::nullopt;
    TopLoc_Location location;
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) curve = BRep_Tool::Curve(TopoDS::Edge(shape), location, first, last);
    return line_in_space(curve, first, last, location.Transformation());
}

}  // namespace bezkit::draw
