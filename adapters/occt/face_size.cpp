// By Green's theorem, a face's area is the integral along its outline of F dv, where F is the
// integral of the surface's element of area along u, from any fixed u.

#include "occt/face_size.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <boost/math/quadrature/gauss.hpp>

#include <cmath>
#include <optional>

namespace bezkit::occt::detail {
namespace {

/// Gauss's rule, which calls `add` with each point and its weight.
template <unsigned Points, class Add>
void for_gauss_points(double from, double to, const Add& add) {
    static_assert(Points % 2 == 0);
    using Rule = boost::math::quadrature::gauss<double, Points>;
    const double half = (to - from) / 2;
    for (std::size_t i = 0; i < Points / 2; ++i) {
        for (const double side : {-1.0, 1.0}) {
            add(from + half * (1 + side * Rule::abscissa()[i]), half * Rule::weights()[i]);
        }
    }
}

RoughSize rough_size_of_face(const TopoDS_Face& face) {
    const BRepAdaptor_Surface surface(face, false);
    RoughSize size;
    std::optional<double> fixed_u;
    gp_Pnt point;
    gp_Vec along_u, along_v;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        const TopAbs_Orientation orientation = edge.Current().Orientation();
        if (orientation != TopAbs_FORWARD && orientation != TopAbs_REVERSED) continue;
        const BRepAdaptor_Curve2d curve(TopoDS::Edge(edge.Current()), face);
        if (curve.Curve().IsNull()) return {NAN, NAN};
        const auto add = [&](double t, double weight) {
            gp_Pnt2d uv;
            gp_Vec2d speed;
            curve.D1(t, uv, speed);
            surface.D1(uv.X(), uv.Y(), point, along_u, along_v);
            size.perimeter += weight * (speed.X() * along_u + speed.Y() * along_v).Magnitude();
            if (!fixed_u) fixed_u = uv.X();
            const double dv = (orientation == TopAbs_FORWARD ? weight : -weight) * speed.Y();
            for_gauss_points<10>(*fixed_u, uv.X(), [&](double u, double du) {
                surface.D1(u, uv.Y(), point, along_u, along_v);
                size.area += along_u.CrossMagnitude(along_v) * du * dv;
            });
        };
        for_gauss_points<20>(curve.FirstParameter(), curve.LastParameter(), add);
    }
    return size;
}

}  // namespace

RoughSize rough_size(const TopoDS_Shape& shape) {
    RoughSize sum;
    try {
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            const auto [area, perimeter] = rough_size_of_face(TopoDS::Face(face.Current()));
            sum = {sum.area + std::abs(area), sum.perimeter + perimeter};
        }
    } catch (const Standard_Failure&) {
        return {NAN, NAN};
    }
    return sum;
}

double area_of(const TopoDS_Shape& shape, double error) {
    try {
        GProp_GProps faces;
        BRepGProp::SurfaceProperties(shape, faces, error);
        return std::abs(faces.Mass());
    } catch (const Standard_Failure&) {
        return NAN;
    }
}

Outline::Outline(const TopoDS_Shape& face) {
    try {
        GProp_GProps edges;
        BRepGProp::LinearProperties(face, edges);
        centre = edges.CentreOfMass();
        length = edges.Mass();
    } catch (const Standard_Failure&) {
        length = NAN;
    }
}

double Outline::difference(const Outline& other) const {
    // The length is the less exact, and changes where a reader adds a seam.
    return centre.Distance(other.centre) + std::abs(length - other.length) / 100;
}

}  // namespace bezkit::occt::detail
