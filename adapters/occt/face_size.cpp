// By Green's theorem, a face's area is the integral along its outline of F dv, where F is the
// integral of the surface's element of area along u, from any fixed u.

#include "occt/face_size.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <NCollection_Array1.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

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

/// Gauss's rule on pieces that are halved until that changes them by less than `relative` of
/// themselves plus `absolute`, or until the work is spent.
template <class Function>
double adaptive_integral(const Function& function, double from, double to, double relative,
                         double absolute) {
    struct Piece {
        double from, to, value;
    };
    const auto piece = [&](double a, double b) {
        Piece made{a, b, 0};
        for_gauss_points<6>(a, b, [&](double t, double dt) { made.value += function(t) * dt; });
        return made;
    };
    constexpr std::size_t most_pieces = 2000;
    std::vector<Piece> pieces{piece(from, to)};
    double sum = 0;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const Piece whole = pieces[i];
        const Piece left = piece(whole.from, (whole.from + whole.to) / 2);
        const Piece right = piece(left.to, whole.to);
        const double value = left.value + right.value;
        if (std::abs(value - whole.value) > relative * std::abs(value) + absolute &&
            pieces.size() < most_pieces) {
            pieces.insert(pieces.end(), {left, right});
        } else {
            sum += value;
        }
    }
    return sum;
}

/// The integral of the element of area along u, from the face's least u, knot span by knot span.
class AreaAlongU {
public:
    explicit AreaAlongU(const TopoDS_Face& face)
        : surface_(face), knots_(1, surface_.NbUIntervals(GeomAbs_CN) + 1) {
        surface_.UIntervals(knots_, GeomAbs_CN);
    }

    double operator()(const gp_Pnt2d& uv) const {
        const auto element = [&](double u) {
            gp_Pnt point;
            gp_Vec along_u, along_v;
            surface_.D1(u, uv.Y(), point, along_u, along_v);
            return along_u.CrossMagnitude(along_v);
        };
        double sum = 0;
        for (int i = 1; i < knots_.Upper() && knots_(i) < uv.X(); ++i)
            sum += adaptive_integral(element, knots_(i), std::min(knots_(i + 1), uv.X()), 1e-8, 0);
        return sum;
    }

private:
    BRepAdaptor_Surface surface_;
    NCollection_Array1<double> knots_;
};

bool bounds_area(const TopoDS_Shape& edge) {
    return edge.Orientation() == TopAbs_FORWARD || edge.Orientation() == TopAbs_REVERSED;
}

RoughSize rough_size_of_face(const TopoDS_Face& face) {
    const BRepAdaptor_Surface surface(face, false);
    RoughSize size;
    std::optional<double> fixed_u;
    gp_Pnt point;
    gp_Vec along_u, along_v;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (!bounds_area(edge.Current())) continue;
        const TopAbs_Orientation orientation = edge.Current().Orientation();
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

double area_of(const TopoDS_Shape& shape) {
    try {
        GProp_GProps faces;
        BRepGProp::SurfaceProperties(shape, faces, 1e-5);
        return std::abs(faces.Mass());
    } catch (const Standard_Failure&) {
        return NAN;
    }
}

double precise_area(const TopoDS_Face& face) try {
    const double rough = rough_size(face).area;
    // It has no outline, or one without p-curves.
    if (!(rough > 0)) return area_of(face);
    const AreaAlongU along_u(face);
    double area = 0;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (!bounds_area(edge.Current())) continue;
        const BRepAdaptor_Curve2d curve(TopoDS::Edge(edge.Current()), face);
        const double sign = edge.Current().Orientation() == TopAbs_FORWARD ? 1 : -1;
        const auto swept = [&](double t) {
            gp_Pnt2d uv;
            gp_Vec2d speed;
            curve.D1(t, uv, speed);
            return speed.Y() == 0 ? 0 : along_u(uv) * speed.Y();
        };
        NCollection_Array1<double> knots(1, curve.NbIntervals(GeomAbs_CN) + 1);
        curve.Intervals(knots, GeomAbs_CN);
        for (int i = 1; i < knots.Upper(); ++i)
            area += sign * adaptive_integral(swept, knots(i), knots(i + 1), 1e-9, 1e-10 * rough);
    }
    return std::abs(area);
} catch (const Standard_Failure&) {
    return NAN;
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
