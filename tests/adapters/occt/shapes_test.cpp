#include <bezkit/occt.hpp>

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_OffsetCurve.hxx>
#include <ShapeAnalysis_Edge.hxx>

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/shape_facts.hpp"
#include "adapters/support/shapes.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

namespace bezkit {
namespace {

TopoDS_Shape prism_on(const Handle(Geom_Curve) & outline) {
    const TopoDS_Wire wire = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(outline));
    return BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(wire, true), gp_Vec(0, 0, 5));
}

/// Between them: poles, seams, closed and located edges, every conic and splines.
std::vector<std::pair<std::string, TopoDS_Shape>> solids() {
    const TopoDS_Shape cone = BRepPrimAPI_MakeCone(10, 0, 10);
    const TopoDS_Shape cylinder = BRepPrimAPI_MakeCylinder(10, 30);
    const auto cut = [](const TopoDS_Shape& shape, const gp_Ax2& corner) {
        return BRepAlgoAPI_Cut(shape, BRepPrimAPI_MakeBox(corner, 99, 99, 99)).Shape();
    };
    return {
        {"sphere", BRepPrimAPI_MakeSphere(7)},
        {"torus", BRepPrimAPI_MakeTorus(20, 3)},
        {"watch pin", BRepPrimAPI_MakeCylinder(0.05, 0.4)},
        {"far tank", BRepPrimAPI_MakeCylinder(gp_Ax2({1e6, 1e6, 0}, {1, 2, 3}), 2e4, 5e4)},
        {"hyperbola", cut(cone, gp_Ax2({1, -50, -50}, gp::DZ(), gp::DX()))},
        {"parabola", cut(cone, gp_Ax2({40, -50, -35}, {1, 0, 1}, {0, 1, 0}))},
        {"ellipse", cut(cylinder, gp_Ax2({-40, -40, 35}, {1, 0, 2}, {2, 0, -1}))},
        {"pipe joint", BRepAlgoAPI_Cut(cylinder, BRepPrimAPI_MakeCylinder(
                                                     gp_Ax2({-20, 0, 15}, gp::DX()), 4, 40))},
        {"thin wall",
         BRepAlgoAPI_Cut(
             cylinder, BRepPrimAPI_MakeCylinder(gp_Ax2({0, 0, 0}, gp::DZ(), {3, 1, 0}), 9.95, 30))},
        {"thin ellipse", prism_on(new Geom_Ellipse(gp::XOY(), 100, 1))},
        {"instances",
         test::compound_of({cylinder, test::placed(cylinder, test::turning_and_moving())})},
        {"bracket", test::read_plainly(test::source_file("data/bracket.step"))},
    };
}

/// OCCT's own tolerances cover only 23 points of an edge.
double true_tolerance(const TopoDS_Shape& shape) {
    double largest = BRep_Tool::MaxTolerance(shape, TopAbs_EDGE);
    for (const TopoDS_Edge& edge : test::edges_of(shape)) {
        double distance = 0;
        ShapeAnalysis_Edge().CheckSameParameter(edge, distance, 1000);
        largest = std::max(largest, distance);
    }
    return largest;
}

void check_wire_is_a_chain(const Document& document, const Wire& wire) {
    const auto end_of = [&](const Wire::Step& step, bool last) {
        const Path3 path = in_space(document.paths[step.path].path);
        return last != step.reversed ? path.end() : path.start();
    };
    const std::size_t count = wire.steps.size();
    for (std::size_t i = wire.closed ? 0 : 1; i < count; ++i) {
        const Wire::Step& before = wire.steps[(i + count - 1) % count];
        BOOST_TEST(distance(end_of(before, true), end_of(wire.steps[i], false)) < 1e-3);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(shapes)

BOOST_AUTO_TEST_CASE(a_shared_edge_comes_once_for_each_instance) {
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(1, 2, 3);
    const Document document = occt::to_document(test::compound_of(
        {box, test::placed(box, test::mirroring()), BRepPrimAPI_MakeSphere(1).Shape()}));
    BOOST_TEST(document.paths.size() == 25);
    BOOST_TEST(document.degenerate_edges == 2);
    BOOST_TEST(document.paths[6].name == "edge 7");
    BOOST_REQUIRE(document.wires.size() == 13);
    for (std::size_t i = 0; i < 13; ++i) BOOST_CHECK(document.wires[i].face == i);
}

BOOST_AUTO_TEST_CASE(the_wires_of_faces_are_closed_chains) {
    for (const auto& [name, solid] : solids()) {
        BOOST_TEST_CONTEXT(name) {
            const Document document = occt::to_document(solid);
            BOOST_TEST(std::ssize(document.paths) == std::ssize(test::edges_of(solid)));
            for (const Wire& wire : document.wires) {
                BOOST_TEST(wire.closed);
                check_wire_is_a_chain(document, wire);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_free_wire_is_put_in_order_and_keeps_its_direction) {
    const auto edges = test::edges_of(
        BRepBuilderAPI_MakePolygon({0, 0, 0}, {1, 0, 0}, {1, 1, 0}, gp_Pnt(5, 1, 0)));
    TopoDS_Wire shuffled;
    BRep_Builder().MakeWire(shuffled);
    for (const int i : {1, 2, 0}) BRep_Builder().Add(shuffled, edges[i]);
    const Document document = occt::to_document(shuffled.Reversed());
    BOOST_REQUIRE(document.wires.size() == 1);
    const Wire& wire = document.wires.front();
    BOOST_TEST(!wire.closed);
    BOOST_TEST(wire.steps.size() == 3);
    BOOST_TEST(!wire.steps.front().reversed);
    BOOST_TEST(in_space(document.paths[wire.steps.front().path].path).start() == (Point3{5, 1, 0}));
    check_wire_is_a_chain(document, wire);
}

BOOST_AUTO_TEST_CASE(a_converted_solid_is_the_same_solid_and_the_original_is_untouched) {
    for (const auto& [name, solid] : solids()) {
        BOOST_TEST_CONTEXT(name) {
            const test::ShapeFacts before = test::facts_of(solid);
            BOOST_REQUIRE(before.valid);
            const auto [shape, summary] = occt::convert(solid);
            const test::ShapeFacts after = test::facts_of(shape);
            test::check_same_model(before, after);
            BOOST_TEST(after.bezier_edges == before.edges);
            BOOST_TEST(summary.exact == before.edges);
            BOOST_TEST(summary.approximate == 0);
            BOOST_TEST(BRep_Tool::MaxTolerance(shape, TopAbs_EDGE) <= 1.2 * true_tolerance(solid));
            BOOST_TEST(test::facts_of(solid).bezier_edges == before.bezier_edges);
        }
    }
}

BOOST_AUTO_TEST_CASE(converted_edges_lie_on_the_originals) {
    for (const auto& [name, solid] : solids()) {
        const Document converted = occt::to_document(occt::convert(solid).shape);
        const std::vector<TopoDS_Edge> originals = test::edges_of(solid);
        for (std::size_t i = 0; i < originals.size(); ++i) {
            const Path3 path = in_space(converted.paths[i].path);
            const double rounding = 1e-13 * (extent(path) + norm(path.start()));
            BOOST_TEST(test::distance_from(originals[i], path) <= rounding, name);
        }
    }
}

BOOST_AUTO_TEST_CASE(offset_edges_of_a_solid_are_approximated) {
    const Handle(Geom_Curve) ellipse = new Geom_Ellipse(gp::XOY(), 12, 1);
    const auto [shape, summary] =
        occt::convert(prism_on(new Geom_OffsetCurve(ellipse, 1, gp::DZ())), {.tolerance = 1e-6});
    const test::ShapeFacts after = test::facts_of(shape);
    BOOST_TEST(after.valid);
    BOOST_TEST(after.bezier_edges == 3);
    BOOST_TEST(summary.approximate == 2);
    BOOST_TEST(summary.largest_deviation <= 1e-6);
    // An offset by 1 adds a turn to the length of the ellipse.
    BOOST_TEST(std::abs(after.length - (2 * (48.5630819043036 + 2 * std::numbers::pi) + 5)) < 1e-4);
}

BOOST_AUTO_TEST_CASE(a_solid_stays_valid_within_limits) {
    for (const auto& [name, solid] : solids()) {
        for (const auto& [degree, tolerance] : {std::pair{3, 1e-3}, {2, 1e-2}, {1, 0.5}}) {
            BOOST_TEST_CONTEXT(name << " at degree " << degree) {
                const auto [shape, summary] = occt::convert(solid, {{degree, true}, tolerance});
                const test::ShapeFacts after = test::facts_of(shape);
                test::check_same_model(test::facts_of(solid), after, 0.1);
                BOOST_TEST(after.bezier_edges == after.edges);
                BOOST_TEST(after.rational_edges == 0);
                BOOST_TEST(after.highest_degree <= degree);
                BOOST_TEST(summary.largest_deviation <= tolerance);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(circles_are_exact_quadratics_if_the_degree_is_limited_to_two) {
    const TopoDS_Shape cylinder = BRepPrimAPI_MakeCylinder(10, 30);
    const auto [shape, summary] = occt::convert(cylinder, {{.max_degree = 2}});
    BOOST_TEST(test::facts_of(shape).valid);
    BOOST_TEST(summary.highest_degree == 2);
    BOOST_TEST(summary.approximate == 0);
}

BOOST_AUTO_TEST_CASE(the_tolerance_holds_for_the_largest_instance) {
    const TopoDS_Shape small = BRepPrimAPI_MakeCylinder(1, 3);
    const TopoDS_Shape both = test::compound_of({small, test::placed(small, test::scaling(100))});
    const auto [shape, summary] = occt::convert(both, {{3, true}, 1e-3});
    const std::vector<TopoDS_Edge> edges = test::edges_of(shape);
    BOOST_TEST(edges[0].IsPartner(edges[3]));
    BOOST_TEST(summary.largest_deviation <= 1e-3);
    BOOST_TEST(test::distance_from(test::edges_of(both)[3], occt::to_path(edges[3]).path) <=
               summary.largest_deviation);
}

BOOST_AUTO_TEST_CASE(keep_analytic_converts_only_free_form_edges) {
    const TopoDS_Shape bracket = test::read_plainly(test::source_file("data/bracket.step"));
    auto [shape, summary] = occt::convert(bracket, {.keep_analytic = true});
    const test::ShapeFacts after = test::facts_of(shape);
    test::check_same_model(test::facts_of(bracket), after, 1e-9);
    BOOST_TEST(after.bezier_edges == summary.edges_by_source["bspline"]);
    BOOST_TEST(after.bezier_edges == 6);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
