#include "adapters/support/thin_shapes.hpp"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeHalfSpace.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <GeomConvert.hxx>
#include <GeomFill.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopoDS.hxx>
#include <gp_Pln.hxx>

#include <cmath>
#include <numbers>
#include <random>

namespace bezkit::test {
namespace {

using std::numbers::pi;

/// The same numbers with every standard library.
class Proportions {
public:
    explicit Proportions(unsigned seed) : engine_(seed) {}

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(engine_()) / 0x1p32;
    }

    /// As likely in one decade as in another.
    double scale(double low, double high) {
        return std::exp(between(std::log(low), std::log(high)));
    }

private:
    std::mt19937 engine_;
};

TopoDS_Edge arc_through(const gp_Pnt& a, const gp_Pnt& b, const gp_Pnt& c) {
    return BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(a, b, c).Value());
}

TopoDS_Wire wire_of(std::initializer_list<TopoDS_Edge> edges) {
    BRepBuilderAPI_MakeWire wire;
    for (const TopoDS_Edge& edge : edges) wire.Add(edge);
    return wire;
}

TopoDS_Shape extruded(const TopoDS_Wire& outline, double height) {
    return BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(outline, true), gp_Vec(0, 0, height));
}

/// The bore may be off centre, and have its seam elsewhere.
TopoDS_Shape tube(Proportions& random, bool eccentric, double thinnest = 2e-5) {
    const double radius = random.scale(2, 200);
    const double wall = radius * random.scale(thinnest, 500 * thinnest);
    const double height = radius * random.scale(0.1, 3);
    const double turn = eccentric ? random.between(0, 2 * pi) : 0;
    const gp_Ax2 bore({eccentric ? 0.9 * wall : 0, 0, -1}, gp::DZ(),
                      {std::cos(turn), std::sin(turn), 0});
    return BRepAlgoAPI_Cut(BRepPrimAPI_MakeCylinder(radius + wall, height).Shape(),
                           BRepPrimAPI_MakeCylinder(bore, radius, height + 2).Shape());
}

/// Between an arc and its tangent.
TopoDS_Shape wedge(Proportions& random) {
    const double radius = random.scale(5, 500);
    const double angle = random.scale(0.02, 1);
    const auto on_arc = [&](double a) {
        return gp_Pnt(radius * std::sin(a), radius * (1 - std::cos(a)), 0);
    };
    const gp_Pnt corner(on_arc(angle).X(), 0, 0);
    return extruded(wire_of({BRepBuilderAPI_MakeEdge(on_arc(0), corner),
                             BRepBuilderAPI_MakeEdge(corner, on_arc(angle)),
                             arc_through(on_arc(angle), on_arc(angle / 2), on_arc(0))}),
                    random.scale(1, 50));
}

/// Between two arcs with the same ends.
TopoDS_Shape sliver(Proportions& random, double width) {
    const double half = random.scale(2, 100);
    const double rise = half * random.between(0.1, 1.5);
    return extruded(wire_of({arc_through({-half, 0, 0}, {0, rise, 0}, {half, 0, 0}),
                             arc_through({half, 0, 0}, {0, rise + width, 0}, {-half, 0, 0})}),
                    random.scale(1, 50));
}

/// A face on a cylinder between two copies of one curve, as sewing leaves them in real files.
TopoDS_Shape seam_sliver(Proportions& random) {
    const Handle(Geom_Surface) cylinder =
        new Geom_CylindricalSurface(gp::XOY(), random.scale(2, 100));
    const gp_Pnt2d start(0.5, 0);
    const gp_Pnt2d end(random.between(1, 3), random.scale(1, 50));
    const auto side = [&](double bulge) {
        NCollection_Array1<gp_Pnt2d> poles(1, 3);
        poles(1) = start;
        poles(2) = (start.XY() + end.XY()) / 2 + gp_XY(0, 1 + bulge);
        poles(3) = end;
        TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(new Geom2d_BezierCurve(poles), cylinder);
        BRepLib::BuildCurves3d(edge);
        return edge;
    };
    const TopoDS_Edge lower = side(0);
    const TopoDS_Edge upper = TopoDS::Edge(side(random.scale(1e-7, 1e-3)).Reversed());
    return BRepBuilderAPI_MakeFace(cylinder, wire_of({lower, upper}));
}

/// One side of a cambered aerofoil, whose `tail` is the share of its thickness near its end.
Handle(Geom_BSplineCurve)
    wing_side(double chord, double thickness, double camber, double tail, double z) {
    const double along[] = {0, 0, 0.2, 0.4, 0.6, 0.8, 1};
    const double across[] = {0, 0.7, 1, std::sqrt(tail), 10 * tail, tail, 0};
    NCollection_Array1<gp_Pnt> poles(1, 7);
    for (int i = 0; i < 7; ++i) {
        const double x = along[i];
        poles(i + 1) = {chord * x, chord * (4 * camber * x * (1 - x) + thickness * across[i]), z};
    }
    return GeomConvert::CurveToBSplineCurve(new Geom_BezierCurve(poles));
}

/// All its surfaces are splines. Its flat caps are cut from rectangles, or else they are ruled
/// between the two sides, and so have a pole at either end.
TopoDS_Shape wing(Proportions& random, bool ruled_caps) {
    const double chord = random.scale(5, 500);
    const double thickness = random.scale(0.002, 0.2);
    const double camber = random.between(0, 0.08);
    const double tail = random.scale(1e-6, 0.03);
    BRepOffsetAPI_ThruSections loft(!ruled_caps, true);
    BRepBuilderAPI_Sewing sewing;
    for (const auto& [size, z] : {std::pair{chord, 0.0}, {random.between(0.1, 1) * chord, chord}}) {
        const auto upper = wing_side(size, thickness, camber, tail, z);
        const auto lower = wing_side(size, -thickness, camber, tail, z);
        loft.AddWire(wire_of({BRepBuilderAPI_MakeEdge(upper), BRepBuilderAPI_MakeEdge(lower)}));
        sewing.Add(BRepBuilderAPI_MakeFace(GeomFill::Surface(upper, lower), 1e-7));
    }
    if (!ruled_caps) return BRepBuilderAPI_NurbsConvert(loft.Shape());
    sewing.Add(loft.Shape());
    sewing.Perform();
    return ShapeFix_Solid().SolidFromShell(TopoDS::Shell(sewing.SewedShape()));
}

TopoDS_Shape cone(Proportions& random, bool whole) {
    const double radius = random.scale(0.1, 100);
    const double height = radius * random.scale(0.01, 100);
    return BRepPrimAPI_MakeCone(radius, 0, height, whole ? 2 * pi : random.between(0.05, 6));
}

/// A revolved arc that starts on the axis, on a circle whose centre is beside it. So the surface
/// goes on past its pole, and covers itself there.
TopoDS_Shape dome(Proportions& random) {
    const double radius = random.scale(5, 500);
    const double start = random.scale(1e-3, 0.1);
    const double end = start + random.between(0.1, 1);
    const auto on_arc = [&](double a) {
        return gp_Pnt(radius * (std::sin(a) - std::sin(start)), 0, radius * std::cos(a));
    };
    const gp_Pnt centre(0, 0, on_arc(end).Z());
    const TopoDS_Wire profile =
        wire_of({arc_through(on_arc(start), on_arc((start + end) / 2), on_arc(end)),
                 BRepBuilderAPI_MakeEdge(on_arc(end), centre),
                 BRepBuilderAPI_MakeEdge(centre, on_arc(start))});
    return BRepPrimAPI_MakeRevol(BRepBuilderAPI_MakeFace(profile, true), gp::OZ(),
                                 random.between(0, 1) < 0.5 ? pi : random.between(1, 6));
}

/// Between meridians, and from a parallel or a pole up to the pole.
TopoDS_Shape ball_sector(Proportions& random) {
    const double radius = random.scale(0.1, 200);
    const double lowest = std::max(random.between(-2.5, 1.5), -pi / 2);
    return BRepPrimAPI_MakeSphere(radius, lowest, pi / 2,
                                  std::min(random.between(0.05, 8), 2 * pi));
}

/// A ball that a plane cuts just beside its pole.
TopoDS_Shape cut_ball(Proportions& random) {
    const double radius = random.scale(2, 200);
    const double miss = radius * random.scale(1e-4, 0.1) * (random.between(0, 1) < 0.5 ? 1 : -1);
    const double turn = random.between(0, 2 * pi);
    const gp_Dir normal(std::cos(turn), std::sin(turn), random.between(0, 1));
    const gp_Pnt through = gp_Pnt(0, 0, radius).Translated(miss * gp_Vec(normal));
    const TopoDS_Shape beyond =
        BRepPrimAPI_MakeHalfSpace(BRepBuilderAPI_MakeFace(gp_Pln(through, normal)).Face(),
                                  through.Translated(normal))
            .Solid();
    return BRepAlgoAPI_Cut(BRepPrimAPI_MakeSphere(radius).Shape(), beyond);
}

}  // namespace

std::vector<NamedShape> thin_shapes(unsigned seed) {
    Proportions random(seed);
    std::vector<NamedShape> shapes{
        {"tube", tube(random, false)},
        {"eccentric_tube", tube(random, true)},
        {"spline_tube", BRepBuilderAPI_NurbsConvert(tube(random, false, 5e-4))},
        {"wedge", wedge(random)},
        {"sliver", sliver(random, random.scale(1e-5, 1e-2))},
        {"spline_sliver", BRepBuilderAPI_NurbsConvert(sliver(random, random.scale(2e-3, 0.1)))},
        {"coincident_sliver", sliver(random, random.scale(1e-9, 1e-6))},
        {"seam_sliver", seam_sliver(random)},
        {"wing", wing(random, false)},
        {"ruled_wing", wing(random, true)},
        {"cone", cone(random, true)},
        {"cone_sector", cone(random, false)},
        {"dome", dome(random)},
        {"ball_sector", ball_sector(random)},
        {"cut_ball", cut_ball(random)},
    };
    for (NamedShape& named : shapes) {
        gp_Trsf turn;
        const gp_Ax1 axis{{random.between(-50, 50), 0, 0}, {1, random.between(-2, 2), 1}};
        turn.SetRotation(axis, random.between(0, pi));
        if (seed % 2 == 0) named.shape = BRepBuilderAPI_Transform(named.shape, turn, true);
    }
    return shapes;
}

}  // namespace bezkit::test
