#include "occt/edge_paths.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/split.hpp>

#include <Adaptor3d_CurveOnSurface.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_Surface.hxx>
#include <TopExp.hxx>
#include <TopoDS_Vertex.hxx>

#include "occt/curve_paths.hpp"
#include "occt/exceptions.hpp"
#include "occt/fitting.hpp"
#include "occt/points.hpp"

namespace bezkit::occt {
namespace {

using detail::to_point;

NamedPath path_on_surface(const Handle(Geom2d_Curve) & curve, const Handle(Geom_Surface) & surface,
                          Interval range, double tolerance) {
    detail::check_bounded(range);
    const auto point = [&](double t) {
        const gp_Pnt2d uv = curve->Value(t);
        return to_point(surface->Value(uv.X(), uv.Y()));
    };
    const auto derivative = [&](double t) {
        const gp_Pnt2d uv = curve->Value(t);
        const gp_Vec2d speed = curve->DN(t, 1);
        gp_Pnt unused;
        gp_Vec along_u, along_v;
        surface->D1(uv.X(), uv.Y(), unused, along_u, along_v);
        return to_point(along_u * speed.X() + along_v * speed.Y());
    };
    const Adaptor3d_CurveOnSurface adaptor(new Geom2dAdaptor_Curve(curve, range.start, range.end),
                                           new GeomAdaptor_Surface(surface));
    auto [path, deviation] =
        detail::fit_cubics<3>({point, derivative, detail::breaks_of(adaptor)}, tolerance);
    return {.path = std::move(path), .source = "curve-on-surface", .deviation = deviation};
}

double scale_of(const TopLoc_Location& location) {
    return std::abs(location.Transformation().ScaleFactor());
}

NamedPath placed(NamedPath named, const TopLoc_Location& location) {
    if (location.IsIdentity()) return named;
    const gp_Trsf& placement = location.Transformation();
    named.path = transform(std::get<Path3>(named.path), [&](const Point3& point) {
        return to_point(detail::to_gp(point).Transformed(placement));
    });
    named.deviation *= scale_of(location);
    return named;
}

std::optional<NamedPath> placed_curve(const TopoDS_Edge& edge, double tolerance) {
    TopLoc_Location location;
    Interval range;
    const Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, location, range.start, range.end);
    Handle(Geom2d_Curve) on_surface;
    Handle(Geom_Surface) surface;
    if (curve.IsNull()) {
        BRep_Tool::CurveOnSurface(edge, on_surface, surface, location, range.start, range.end);
        if (on_surface.IsNull()) throw Undefined("the edge has no curve");
    }
    if (range.start == range.end) return std::nullopt;
    const double own_tolerance = tolerance / scale_of(location);
    return placed(curve.IsNull() ? path_on_surface(on_surface, surface, range, own_tolerance)
                                 : detail::curve_path(curve, range, own_tolerance),
                  location);
}

}  // namespace

std::optional<NamedPath> detail::edge_path(const TopoDS_Edge& edge, double tolerance) {
    if (BRep_Tool::Degenerated(edge)) return std::nullopt;
    auto named =
        catching_occt_errors("converting an edge", [&] { return placed_curve(edge, tolerance); });
    if (!named) return named;
    const Path3& path = std::get<Path3>(named->path);
    if (extent(path) <= bezkit::detail::rounding_error(path)) return std::nullopt;
    const TopoDS_Vertex first = TopExp::FirstVertex(edge);
    named->closed = !first.IsNull() && first.IsSame(TopExp::LastVertex(edge));
    return named;
}

NamedPath to_path(const TopoDS_Edge& edge, double tolerance) {
    if (edge.IsNull()) throw InvalidArgument("the edge is null");
    std::optional<NamedPath> named = detail::edge_path(edge, tolerance);
    if (!named) throw Undefined("the edge is degenerate: it has no length");
    if (edge.Orientation() == TopAbs_REVERSED) named->path = reverse(std::get<Path3>(named->path));
    return std::move(*named);
}

}  // namespace bezkit::occt
