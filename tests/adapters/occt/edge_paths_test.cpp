#include <bezkit/nearest.hpp>
#include <bezkit/occt.hpp>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <Geom2d_Ellipse.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_OffsetCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopoDS.hxx>

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/shape_facts.hpp"
#include "adapters/support/shapes.hpp"
#include "support/curves.hpp"

namespace bezkit {
namespace {

using test::edge_on;
using test::random_spline;

constexpr double turn = 2 * std::numbers::pi;

std::vector<std::pair<std::string, TopoDS_Edge>> an_edge_of_each_kind() {
    const gp_Ax2 axes({5, -7, 11}, {1, 2, 2});
    const Handle(Geom_Curve) circle = new Geom_Circle(axes, 30);
    const Handle(Geom_Curve) trimmed = new Geom_TrimmedCurve(circle, 1, 5);
    return {
        {"line", edge_on(new Geom_Line(axes.Axis()), -20, 35)},
        {"circle", edge_on(circle, 0, turn)},
        {"circle", edge_on(circle, 5, 8)},
        {"circle", edge_on(new Geom_TrimmedCurve(trimmed, 2, 4), 2.5, 3.5)},
        {"ellipse", edge_on(new Geom_Ellipse(axes, 120, 10), -1, 4)},
        {"parabola", edge_on(new Geom_Parabola(axes, 3), -10, 25)},
        {"hyperbola", edge_on(new Geom_Hyperbola(axes, 4, 9), -3, 2)},
        {"bezier", edge_on(occt::to_geom(test::Random(1).curve<3>(25, true)), 0.2, 0.9)},
        {"bspline", edge_on(random_spline(3, {4, 1, 2, 3, 4}, false, true), 0.5, 3.25)},
        {"bspline", edge_on(random_spline(3, {1, 1, 1, 1, 1}, true, false), 3, 5.5)},
    };
}

/// For curves whose Bézier form keeps their parameter.
double parametric_distance(const Handle(Geom_Curve) & curve, const Path3& path) {
    double largest = 0;
    for (int i = 0; i <= 500; ++i) {
        const double t = path.interval().at(i / 500.0);
        largest = std::max(largest, distance(path(t), test::to_point(curve->Value(t))));
    }
    return largest;
}

Path3 path_on(const Handle(Geom_Curve) & curve, double first, double last) {
    return in_space(occt::to_path(edge_on(curve, first, last)).path);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(edge_paths)

BOOST_AUTO_TEST_CASE(every_kind_is_exact_however_it_is_placed_and_directed) {
    for (const auto& [source, unplaced] : an_edge_of_each_kind()) {
        for (const gp_Trsf& placement : {gp_Trsf(), test::turning_and_moving(), test::scaling(25.4),
                                         test::scaling(1e-3), test::mirroring()}) {
            for (const TopAbs_Orientation direction : {TopAbs_FORWARD, TopAbs_REVERSED}) {
                BOOST_TEST_CONTEXT(source << " at scale " << placement.ScaleFactor()) {
                    const TopoDS_Edge edge =
                        TopoDS::Edge(test::placed(unplaced, placement).Oriented(direction));
                    const NamedPath named = occt::to_path(edge);
                    const Path3 path = in_space(named.path);
                    const double rounding = 1e-13 * (extent(path) + norm(path.start()));
                    BOOST_TEST(named.source == source);
                    BOOST_TEST(named.deviation == 0);
                    BOOST_TEST(test::distance_from(edge, path, 12) < rounding);
                    BOOST_TEST(distance(path.start(), test::to_point(test::point_on(edge, 0))) <
                               rounding);
                    BOOST_TEST(distance(path.end(), test::to_point(test::point_on(edge, 1))) <
                               rounding);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_periodic_spline_crosses_its_seam_at_any_multiplicity) {
    for (int degree = 1; degree <= 5; ++degree) {
        for (int seam = 1; seam <= degree; ++seam) {
            const auto spline = random_spline(degree, {seam, 1, degree, 1, seam}, true, true);
            for (const Interval range : {Interval{0, 4}, {2.5, 6.5}, {-5.25, -3}, {3.5, 4.5}}) {
                const Path3 path = path_on(spline, range.start, range.end);
                BOOST_CHECK(path.interval() == range);
                BOOST_TEST(parametric_distance(spline, path) < 1e-11);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(unclamped_and_high_degree_splines_keep_their_digits) {
    for (const auto& spline : {random_spline(3, {1, 1, 1, 1, 2, 1, 1, 1, 1, 1}, false, true),
                               random_spline(25, {26, 1, 12, 26}, false, false)}) {
        BOOST_TEST(parametric_distance(spline, in_space(occt::to_path(spline).path)) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(a_range_may_overshoot_the_knots) {
    const auto spline = random_spline(3, {4, 1, 4}, false, true);
    for (const double beyond : {1e-15, 1e-9, 1e-3}) {
        const Path3 path = path_on(spline, -beyond, 2 + beyond);
        BOOST_TEST(path.segments().size() == 2);
        BOOST_CHECK((path.interval() == Interval{-beyond, 2 + beyond}));
        BOOST_TEST(parametric_distance(spline, path) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(a_trim_just_beside_a_knot_leaves_no_sliver) {
    const auto smooth = random_spline(3, {4, 1, 1, 1, 4}, false, false);
    for (const double beside : {4e-16, 1e-12, 1e-8}) {
        const Path3 path = path_on(smooth, 1 - beside, 3 + beside);
        BOOST_TEST(path.segments().size() == 2);
        BOOST_TEST(parametric_distance(smooth, path) < 1e-12);
    }
    const auto corners = random_spline(1, {2, 1, 1, 2}, false, false);
    BOOST_TEST(path_on(corners, 1 - 1e-14, 2 + 1e-14).segments().size() == 1);
    BOOST_TEST(path_on(corners, 1 - 1e-7, 2).segments().size() == 2);
}

BOOST_AUTO_TEST_CASE(an_offset_curve_is_within_its_reported_deviation) {
    const Handle(Geom_Curve) basis =
        occt::to_bspline(Path3(Curve3({{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}})));
    // The larger offset is inside the radius of curvature, and has two cusps.
    for (const double offset : {-0.5, 3.0}) {
        const Handle(Geom_Curve) curve = new Geom_OffsetCurve(basis, offset, gp::DZ());
        for (const double tolerance : {1e-1, 1e-3, 1e-9}) {
            const NamedPath named = occt::to_path(curve, tolerance);
            BOOST_TEST(named.source == "offset");
            BOOST_TEST(named.deviation > 0);
            BOOST_TEST(named.deviation <= tolerance);
            BOOST_TEST(parametric_distance(curve, in_space(named.path)) <= named.deviation);
        }
        BOOST_CHECK_THROW(occt::to_path(curve, 1e-17), InvalidArgument);
    }
}

BOOST_AUTO_TEST_CASE(an_edge_with_only_a_curve_on_a_surface_is_approximated) {
    const Handle(Geom_Surface) cylinder = new Geom_CylindricalSurface(gp::XOY(), 10);
    const Handle(Geom2d_Curve) slope = new Geom2d_Line(gp::Origin2d(), gp_Dir2d(0.8, 0.6));
    const TopoDS_Shape helix = BRepBuilderAPI_MakeEdge(slope, cylinder, 0, 16 * turn / 0.8);
    const NamedPath named =
        occt::to_path(TopoDS::Edge(test::placed(helix, test::scaling(10))), 1e-3);
    BOOST_TEST(named.source == "curve-on-surface");
    BOOST_TEST(named.deviation > 0);
    BOOST_TEST(named.deviation <= 1e-3);
    const Path3 path = in_space(named.path);
    for (int i = 0; i <= 997; ++i) {
        const double t = path.interval().at(i / 997.0);
        const gp_Pnt exact(10 * std::cos(0.8 * t), 10 * std::sin(0.8 * t), 0.6 * t);
        BOOST_TEST(distance(path(t), test::to_point(exact.Transformed(test::scaling(10)))) <=
                   named.deviation);
    }
}

BOOST_AUTO_TEST_CASE(plane_curves_stay_in_the_plane_and_keep_their_sense) {
    const Handle(Geom2d_Curve) clockwise = new Geom2d_Ellipse(gp_Ax2d({1, 2}, {3, 4}), 5, 2, false);
    const Handle(Geom2d_Curve) offset = new Geom2d_OffsetCurve(clockwise, 0.25);
    for (const Handle(Geom2d_Curve) & curve : {clockwise, offset}) {
        const NamedPath named = occt::to_path(curve);
        for (const double t : {0.5, 2.0, 5.0}) {
            const gp_Pnt2d point = curve->Value(t);
            const auto found = nearest(std::get<Path2>(named.path), {point.X(), point.Y()});
            BOOST_TEST(found.distance <= named.deviation + 1e-14);
            BOOST_TEST(std::abs(found.t - t) < 0.05);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_has_no_path_is_refused) {
    const Handle(Geom_Curve) line = new Geom_Line(gp::OX());
    BOOST_CHECK_THROW(occt::to_path(line), Undefined);
    BOOST_CHECK_THROW(occt::to_path(BRepBuilderAPI_MakeEdge(line).Edge()), Undefined);
    BOOST_CHECK_THROW(occt::to_path(edge_on(new Geom_Circle(gp::XOY(), 0), 0, 1)), Undefined);
    BOOST_CHECK_THROW(occt::to_path(TopoDS_Edge()), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
