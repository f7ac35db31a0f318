#include <bezkit/occt.hpp>
#include <bezkit/split.hpp>

#include <BRep_Tool.hxx>

#include <boost/test/unit_test.hpp>

#include "adapters/support/shape_facts.hpp"
#include "adapters/support/shapes.hpp"
#include "support/curves.hpp"

namespace bezkit {
namespace {

Path3 mixed_path() {
    return Path3({Curve3({{0, 0, 0}, {1, 0, 0}}, {}, {-1, 0.5}),
                  Curve3({{1, 0, 0}, {2, 0, 0}, {2, 1, 0}}, {3, 1, 2}, {0.5, 2}),
                  Curve3({{2, 1, 0}, {2, 2, 1}, {1, 3, 1}, {0, 0, 0}}, {}, {2, 7})});
}

Path3 path_with_gap() {
    return Path3::chain({Curve3({{0, 0, 0}, {1, 0, 0}}), Curve3({{1, 1e-3, 0}, {2, 0, 0}})});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bezier_form)

BOOST_AUTO_TEST_CASE(a_round_trip_keeps_every_bit) {
    test::Random random(1);
    for (int degree = 1; degree <= 25; ++degree) {
        for (const bool rational : {false, true}) {
            const Curve3 space = random.curve<3>(degree, rational);
            const Curve2 plane = random.curve<2>(degree, rational);
            BOOST_CHECK(occt::from_geom(occt::to_geom(space)) == space);
            BOOST_CHECK(occt::from_geom(occt::to_geom(plane)) == plane);
            BOOST_TEST(distance(test::to_point(occt::to_geom(space)->Value(0.3)), space(0.3)) <
                       1e-12);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_occt_cannot_hold_is_refused) {
    test::Random random(2);
    BOOST_CHECK_THROW(occt::to_geom(random.curve<3>(0)), Undefined);
    BOOST_CHECK_THROW(occt::to_geom(random.curve<2>(26)), Undefined);
    BOOST_CHECK_THROW(occt::to_bspline(Path3(random.curve<3>(26))), Undefined);
    BOOST_CHECK_THROW(occt::to_bspline(path_with_gap()), Undefined);
    BOOST_CHECK_THROW(occt::to_wire(path_with_gap()), Undefined);
    BOOST_CHECK_THROW(occt::to_edge(Path3(random.curve<3>(0))), Undefined);
    BOOST_CHECK_THROW(occt::from_geom(Handle(Geom_BezierCurve)()), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(a_spline_has_the_paths_own_parameter) {
    const Path3 path = mixed_path();
    const Handle(Geom_BSplineCurve) spline = occt::to_bspline(path);
    BOOST_TEST(spline->Degree() == 3);
    BOOST_TEST(spline->NbPoles() == 10);
    for (int i = 0; i <= 100; ++i) {
        const double t = path.interval().at(i / 100.0);
        BOOST_TEST(distance(test::to_point(spline->Value(t)), path(t)) < 1e-14);
    }
}

BOOST_AUTO_TEST_CASE(weights_do_not_run_away_along_a_long_chain) {
    std::vector<Curve3> arcs;
    for (double x = 0; arcs.size() < 2000; x += 2) {
        arcs.push_back(Curve3({{x, 0, 0}, {x + 1, 1, 0}, {x + 2, 0, 0}}, {1, 2, 4}));
    }
    const Path3 path = Path3::chain(arcs);
    const TopoDS_Edge edge = occt::to_edge(path);
    BOOST_TEST(test::distance_from(edge, path, 37) < 1e-10);
}

BOOST_AUTO_TEST_CASE(edges_and_wires_are_valid_and_close_with_their_path) {
    const Path3 closed = mixed_path();
    for (const Path3& path : {closed, trim(closed, {0, 5})}) {
        const TopoDS_Wire wire = occt::to_wire(path);
        const test::ShapeFacts facts = test::facts_of(wire);
        BOOST_TEST(facts.valid);
        BOOST_TEST(facts.bezier_edges == 3);
        BOOST_TEST(BRep_Tool::IsClosed(wire) == path.is_closed());
        const TopoDS_Shape edge = occt::to_edge(path);
        BOOST_TEST(test::facts_of(edge).valid);
        BOOST_TEST(BRep_Tool::IsClosed(edge) == path.is_closed());
        BOOST_TEST(test::facts_of(edge).length == facts.length, boost::test_tools::tolerance(1e-8));
    }
}

BOOST_AUTO_TEST_CASE(a_document_gives_an_edge_for_each_stretch) {
    const Document document{.paths = {{path_with_gap()}, {Path2(Curve2({{0, 0}, {3, 4}}))}}};
    const test::ShapeFacts facts = test::facts_of(occt::to_shape(document));
    BOOST_TEST(facts.edges == 3);
    BOOST_TEST(facts.length == 7.0000005, boost::test_tools::tolerance(1e-10));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
