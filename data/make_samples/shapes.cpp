#include "shapes.hpp"

#include <BRepAlgoAPI_Common.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Elips.hxx>

#include <vector>

namespace samples {
namespace {

/// A flat outline, drawn as with a pen.
class Outline {
public:
    explicit Outline(const gp_Pnt& start) : start_(start), pen_(start) {}

    Outline& line(const gp_Pnt& end) { return add(BRepBuilderAPI_MakeEdge(pen_, end), end); }

    /// A quarter circle that rounds `corner`.
    Outline& round(const gp_Pnt& corner, const gp_Pnt& end) {
        const GC_MakeArcOfCircle arc(pen_, gp_Vec(pen_, corner), end);
        return add(BRepBuilderAPI_MakeEdge(arc.Value()), end);
    }

    /// A uniform cubic spline whose first control point is the pen.
    Outline& spline(std::vector<gp_Pnt> points) {
        points.insert(points.begin(), pen_);
        const int count = static_cast<int>(points.size());
        NCollection_Array1<double> knots(0, count - 3);
        NCollection_Array1<int> multiplicities(0, count - 3);
        for (int i = 0; i <= count - 3; ++i) {
            knots(i) = i;
            multiplicities(i) = i == 0 || i == count - 3 ? 4 : 1;
        }
        const Handle(Geom_Curve) curve =
            new Geom_BSplineCurve({points.front(), 1, count}, knots, multiplicities, 3);
        return add(BRepBuilderAPI_MakeEdge(curve), points.back());
    }

    TopoDS_Face close() {
        if (pen_.Distance(start_) > 0) line(start_);
        return BRepBuilderAPI_MakeFace(wire_.Wire(), true);
    }

private:
    Outline& add(const TopoDS_Edge& edge, const gp_Pnt& end) {
        wire_.Add(edge);
        pen_ = end;
        return *this;
    }

    gp_Pnt start_;
    gp_Pnt pen_;
    BRepBuilderAPI_MakeWire wire_;
};

TopoDS_Shape extruded(const TopoDS_Shape& face, const gp_Vec& by) {
    return BRepPrimAPI_MakePrism(face, by);
}

TopoDS_Shape drilled(const TopoDS_Shape& shape, const gp_Pnt& from, const gp_Dir& along,
                     double radius) {
    return BRepAlgoAPI_Cut(shape, BRepPrimAPI_MakeCylinder({from, along}, radius, 10).Shape());
}

/// The only solid, without the edges that the Boolean operations left across its faces.
TopoDS_Shape finished(const TopoDS_Shape& shape) {
    ShapeUpgrade_UnifySameDomain unified(TopExp_Explorer(shape, TopAbs_SOLID).Current());
    unified.Build();
    return unified.Shape();
}

}  // namespace

TopoDS_Shape bracket() {
    const TopoDS_Face side = Outline({-45, 50, 0})
                                 .line({-45, 50, 6})
                                 .line({-45, 10, 6})
                                 .round({-45, 6, 6}, {-45, 6, 10})
                                 .line({-45, 6, 70})
                                 .line({-45, 0, 70})
                                 .line({-45, 0, 10})
                                 .round({-45, 0, 0}, {-45, 10, 0})
                                 .close();
    const TopoDS_Face front =
        Outline({-40, -5, -5})
            .line({-40, -5, 16})
            .spline({{-40, -5, 28}, {-24, -5, 34}, {-14, -5, 44}, {-14, -5, 50}})
            .round({-14, -5, 64}, {0, -5, 64})
            .round({14, -5, 64}, {14, -5, 50})
            .spline({{14, -5, 44}, {24, -5, 34}, {40, -5, 28}, {40, -5, 16}})
            .line({40, -5, -5})
            .close();
    TopoDS_Shape shape =
        BRepAlgoAPI_Common(extruded(side, {90, 0, 0}), extruded(front, {0, 60, 0}));
    for (const double sign : {-1, 1}) {
        const TopoDS_Face corner = Outline({sign * 40, hole_y, -1})
                                       .round({sign * 40, 50, -1}, {sign * hole_x, 50, -1})
                                       .line({sign * hole_x, 55, -1})
                                       .line({sign * 45, 55, -1})
                                       .line({sign * 45, hole_y, -1})
                                       .close();
        shape = BRepAlgoAPI_Cut(shape, extruded(corner, {0, 0, 10}));
        shape = drilled(shape, {sign * hole_x, hole_y, -1}, gp::DZ(), 4);
    }
    shape = drilled(shape, {0, -1, 50}, gp::DY(), 7);
    const gp_Elips window({{0, -1, 24}, gp::DY(), gp::DX()}, 18, 7);
    const TopoDS_Wire rim = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(window));
    return finished(BRepAlgoAPI_Cut(shape, extruded(BRepBuilderAPI_MakeFace(rim), {0, 8, 0})));
}

TopoDS_Shape plate() {
    const TopoDS_Face outline =
        Outline({-50, -10, -3})
            .line({50, -10, -3})
            .round({60, -10, -3}, {60, 0, -3})
            .line({60, 50, -3})
            .round({60, 60, -3}, {50, 60, -3})
            .spline({{32, 60, -3}, {18, 52, -3}, {-18, 52, -3}, {-32, 60, -3}, {-50, 60, -3}})
            .round({-60, 60, -3}, {-60, 50, -3})
            .line({-60, 0, -3})
            .round({-60, -10, -3}, {-50, -10, -3})
            .close();
    const TopoDS_Face slot = Outline({-20, 12, -4})
                                 .line({20, 12, -4})
                                 .round({25, 12, -4}, {25, 17, -4})
                                 .round({25, 22, -4}, {20, 22, -4})
                                 .line({-20, 22, -4})
                                 .round({-25, 22, -4}, {-25, 17, -4})
                                 .round({-25, 12, -4}, {-20, 12, -4})
                                 .close();
    TopoDS_Shape shape = BRepAlgoAPI_Cut(extruded(outline, {0, 0, 3}), extruded(slot, {0, 0, 5}));
    for (const double sign : {-1, 1}) {
        shape = drilled(shape, {sign * hole_x, hole_y, -4}, gp::DZ(), 4);
        for (const double y : {0, 50}) shape = drilled(shape, {sign * 50, y, -4}, gp::DZ(), 3);
    }
    return finished(shape);
}

TopoDS_Shape pin() {
    const TopoDS_Face profile = Outline({0, 0, -14})
                                    .line({3, 0, -14})
                                    .line({4, 0, -13})
                                    .line({4, 0, 0})
                                    .line({7, 0, 0})
                                    .round({7, 0, 3}, {4, 0, 3})
                                    .line({0, 0, 3})
                                    .close();
    return finished(BRepPrimAPI_MakeRevol(profile, gp::OZ()));
}

}  // namespace samples
