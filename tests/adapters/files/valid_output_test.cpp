// What was valid is valid when plain OCCT reads it back, or the summary names the face.

#include <bezkit/occt.hpp>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Geom_Line.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Pln.hxx>

#include <boost/test/unit_test.hpp>

#include <numbers>
#include <set>

#include "adapters/files/conversion_fixture.hpp"
#include "adapters/support/shapes.hpp"
#include "adapters/support/thin_shapes.hpp"

namespace bezkit {
namespace {

const ConversionOptions exact_and_cubic[] = {{}, {.limits = {3, true}}};

bool is_valid(const TopoDS_Shape& shape) {
    return !shape.IsNull() && BRepCheck_Analyzer(shape).IsValid();
}

double true_area(const TopoDS_Shape& shape) {
    GProp_GProps surface;
    BRepGProp::SurfaceProperties(shape, surface, 1e-6);
    return surface.Mass();
}

int count_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
    int count = 0;
    for (TopExp_Explorer part(shape, kind); part.More(); part.Next()) ++count;
    return count;
}

/// What a conversion must keep of a shape.
struct Essentials {
    TopoDS_Shape shape;
    double area = true_area(shape);
    double length = test::length_of(shape);

    void check(const TopoDS_Shape& result, const Summary& summary,
               const ConversionOptions& options) const {
        BOOST_TEST(is_valid(result));
        BOOST_TEST(count_of(result, TopAbs_SOLID) == count_of(shape, TopAbs_SOLID));
        BOOST_TEST(count_of(result, TopAbs_FACE) == count_of(shape, TopAbs_FACE));
        const double reach =
            summary.largest_deviation + BRep_Tool::MaxTolerance(shape, TopAbs_EDGE);
        const bool same_area =
            std::abs(true_area(result) - area) <= 1e-3 * area + 2 * length * reach;
        // Whatever its edges, OCCT reads a sphere with a hole across its seam from STEP as the
        // hole.
        BOOST_TEST(same_area == (to_text(summary).find("misshapen") == std::string::npos));
        BOOST_TEST(summary.largest_deviation <= options.tolerance);
        if (to_text(summary).find("keep their original edges") != std::string::npos) return;
        BOOST_TEST(summary.highest_degree <= options.limits.max_degree.value_or(25));
        BOOST_TEST(summary.segments >= test::edges_of(shape).size());
    }
};

TopoDS_Shape thin_shape(const std::string& name, unsigned seed) {
    const std::vector<test::NamedShape> shapes = test::thin_shapes(seed);
    return std::ranges::find(shapes, name, &test::NamedShape::name)->shape;
}

TopoDS_Edge edge_between(const TopoDS_Vertex& start, const TopoDS_Vertex& end) {
    NCollection_Array1<gp_Pnt> poles(1, 2);
    poles(1) = BRep_Tool::Pnt(start);
    poles(2) = BRep_Tool::Pnt(end);
    const BRep_Builder builder;
    TopoDS_Edge edge;
    builder.MakeEdge(edge, new Geom_BezierCurve(poles), 1e-7);
    builder.Add(edge, start.Oriented(TopAbs_FORWARD));
    builder.Add(edge, end.Oriented(TopAbs_REVERSED));
    return edge;
}

/// A square of side 10, with an edge without length at a corner, on one vertex or between two.
TopoDS_Wire square_with_a_dot(bool one_vertex) {
    std::vector<TopoDS_Vertex> corners;
    for (const gp_Pnt& point : {gp_Pnt(0, 0, 0), {10, 0, 0}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}}) {
        corners.push_back(BRepBuilderAPI_MakeVertex(point));
    }
    if (one_vertex) corners[2] = corners[1];
    TopoDS_Wire wire;
    BRep_Builder().MakeWire(wire);
    for (std::size_t i = 0; i < 5; ++i) {
        BRep_Builder().Add(wire, edge_between(corners[i], corners[(i + 1) % 5]));
    }
    return wire;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(valid_output, test::Conversions)

BOOST_AUTO_TEST_CASE(thin_and_pointed_solids_of_random_proportions_stay_valid) {
    std::set<std::string> kinds_tried;
    for (const unsigned seed : {4, 15}) {
        for (const auto& [name, made] : test::thin_shapes(seed)) {
            const std::filesystem::path input = save(made);
            const TopoDS_Shape shape = test::read_plainly(input);
            if (!is_valid(shape)) continue;
            kinds_tried.insert(name);
            const Essentials essentials{shape};
            for (const ConversionOptions& options : exact_and_cubic) {
                BOOST_TEST_INFO_SCOPE(name << ' ' << seed
                                           << (options.limits.polynomial ? ", cubic" : ""));
                const auto in_memory = occt::convert(shape, options);
                essentials.check(in_memory.shape, in_memory.summary, options);
                for (const std::string& ending : test::model_endings) {
                    BOOST_TEST_INFO_SCOPE(ending);
                    const TopoDS_Shape result = converted(input, ending, {.curves = options});
                    essentials.check(result, summary, options);
                }
            }
        }
    }
    BOOST_TEST(kinds_tried.size() == test::thin_shapes(0).size());
}

BOOST_AUTO_TEST_CASE(a_thin_tube_stays_valid_with_exact_bezier_edges) {
    for (const std::string& ending : test::model_endings) {
        const test::ShapeFacts facts = test::facts_of(converted(sample("thin_tube.brep"), ending));
        BOOST_TEST(facts.valid, ending);
        BOOST_TEST(facts.bezier_edges == 6);
        BOOST_TEST(summary.exact == 6);
    }
}

BOOST_AUTO_TEST_CASE(only_the_face_that_needs_them_gets_pcurves_in_step) {
    const TopoDS_Shape dome = test::read_plainly(sample("dome_past_pole.brep"));
    const TopoDS_Shape read = converted(sample("dome_past_pole.brep"), ".step");
    BOOST_TEST(is_valid(read));
    BOOST_TEST(std::abs(true_area(read) - 2505.712) < 1e-3);
    BOOST_TEST(test::facts_of(read).bezier_edges == 3);

    const TopoDS_Shape cylinder = BRepPrimAPI_MakeCylinder(3, 4);
    converted(save(cylinder), ".step");
    BOOST_TEST(!output_has("PCURVE"));
    const TopoDS_Shape all = converted(
        save(test::compound_of({cylinder, dome, test::placed(dome, test::turning_and_moving())})),
        ".step");
    BOOST_TEST(is_valid(all));
    BOOST_TEST(std::abs(true_area(all) - 2 * 2505.712 - 42 * std::numbers::pi) < 1e-2);
    const std::string text = test::read_text(output);
    int pcurves = 0;
    for (auto at = text.find("PCURVE("); at != std::string::npos; at = text.find("PCURVE(", at + 1))
        ++pcurves;
    BOOST_TEST(pcurves <= 6);
}

BOOST_AUTO_TEST_CASE(a_face_without_area_is_named) {
    const TopoDS_Shape sphere = converted(sample("whole_sphere.iges"), ".brep");
    BOOST_TEST(is_valid(sphere));
    BOOST_TEST(
        (std::abs(true_area(sphere) - 1256.637) < 1e-3 || note("no area").ends_with("face 0")));

    const TopoDS_Shape box = BRepPrimAPI_MakeBox(1, 2, 3);
    const TopoDS_Edge side = BRepBuilderAPI_MakeEdge(gp_Pnt(0, 0, 0), gp_Pnt(9, 0, 0));
    TopoDS_Wire there_and_back;
    BRep_Builder().MakeWire(there_and_back);
    BRep_Builder().Add(there_and_back, side);
    BRep_Builder().Add(there_and_back,
                       edge_between(TopExp::LastVertex(side), TopExp::FirstVertex(side)));
    const TopoDS_Face flat = BRepBuilderAPI_MakeFace(gp_Pln(), there_and_back, false);
    converted(save(test::compound_of({box, flat})), ".brep");
    BOOST_TEST(note("no area").ends_with(": face 6"));
}

BOOST_AUTO_TEST_CASE(a_face_that_needs_its_original_edges_is_named_as_the_option_counts_it) {
    int named = 0;
    for (const unsigned seed : {11, 12, 15}) {
        const TopoDS_Shape both = test::compound_of(
            {BRepPrimAPI_MakeCylinder(1, 2).Shape(), thin_shape("coincident_sliver", seed)});
        const std::filesystem::path input = save(both);
        const test::ShapeFacts facts =
            test::facts_of(converted(input, ".brep", {.curves = exact_and_cubic[1]}));
        BOOST_TEST(facts.valid);
        const std::string words = note("keep their original edges");
        BOOST_TEST((facts.bezier_edges == facts.edges) == words.empty());
        if (words.empty()) continue;
        ++named;
        const std::size_t face = std::stoul(words.substr(words.rfind(' ')));
        converted(input, ".brep", {.face = face});
        BOOST_TEST(summary.edges_by_source == (decltype(summary.edges_by_source){{"circle", 2}}));
    }
    BOOST_TEST(named > 0);
}

BOOST_AUTO_TEST_CASE(a_tolerance_that_grew_beyond_the_deviation_is_reported) {
    const TopoDS_Shape cylinder = BRepPrimAPI_MakeCylinder(10, 30);
    converted(save(cylinder), ".brep", {.curves = exact_and_cubic[1]});
    BOOST_TEST(note("tolerance grew").empty());

    // The seam meets the cylinder only at the 23 points where OCCT looks.
    NCollection_Array1<gp_Pnt> poles(0, 44);
    NCollection_Array1<double> knots(0, 44);
    NCollection_Array1<int> multiplicities(0, 44);
    for (int i = 0; i <= 44; ++i) {
        knots(i) = 30.0 * i / 44;
        poles(i) = {10.0 + 2 * (i % 2), 0, knots(i)};
        multiplicities(i) = i % 44 == 0 ? 2 : 1;
    }
    for (const TopoDS_Edge& edge : test::edges_of(cylinder)) {
        if (BRep_Tool::IsClosed(edge)) continue;
        BRep_Builder().UpdateEdge(edge, new Geom_BSplineCurve(poles, knots, multiplicities, 1), 0);
    }
    BOOST_TEST(is_valid(converted(save(cylinder), ".brep")));
    BOOST_TEST(note("tolerance grew").find("from 1e-07 to 2.1 mm") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(an_edge_near_a_pole_keeps_its_tolerance) {
    for (unsigned seed = 1; seed <= 6; ++seed) {
        const TopoDS_Shape ball = occt::convert(thin_shape("cut_ball", seed)).shape;
        BOOST_TEST(BRep_Tool::MaxTolerance(ball, TopAbs_EDGE) < 1e-5);
    }
}

BOOST_AUTO_TEST_CASE(a_loose_face_that_is_called_internal_is_written) {
    for (const std::string& ending : test::model_endings) {
        BOOST_TEST(std::abs(true_area(converted(sample("internal_face.brep"), ending))) == 100,
                   boost::test_tools::tolerance(1e-9));
        BOOST_TEST(note("not in the output").empty());
    }
}

BOOST_AUTO_TEST_CASE(a_face_that_the_writer_leaves_out_is_named) {
    TopoDS_Shape box = BRepPrimAPI_MakeBox(9, 9, 9);
    const TopoDS_Shape ball = BRepPrimAPI_MakeSphere(gp_Pnt(4, 4, 4), 1).Shell();
    BRep_Builder().Add(box, ball.Oriented(TopAbs_INTERNAL));
    BOOST_TEST(test::facts_of(converted(save(box), ".step")).faces == 6);
    BOOST_TEST(note("writer leaves it out").ends_with(": face 6"));
    BOOST_CHECK_EXCEPTION(converted(save(box), ".igs"), FileError, [](const FileError& error) {
        return std::string_view(error.what()).find("(face 6)") != std::string_view::npos;
    });

    // OCCT's writers work on a copy of a face with a left-handed surface.
    const TopoDS_Shape mirrored =
        BRepBuilderAPI_Transform(BRepPrimAPI_MakeCylinder(1, 2), test::mirroring(), true);
    for (const char* ending : {".step", ".igs"}) {
        converted(save(test::placed(mirrored, test::turning_and_moving())), ending);
        BOOST_TEST(note("not in the output").empty());
    }
}

BOOST_AUTO_TEST_CASE(an_edge_without_length_stops_no_output) {
    const TopoDS_Vertex point = BRepBuilderAPI_MakeVertex(gp_Pnt(1, 2, 3));
    TopoDS_Edge degenerate;
    BRep_Builder().MakeEdge(degenerate);
    BRep_Builder().Add(degenerate, point.Oriented(TopAbs_FORWARD));
    BRep_Builder().Add(degenerate, point.Oriented(TopAbs_REVERSED));
    BRep_Builder().Degenerated(degenerate, true);
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(1, 2, 7);
    const TopoDS_Edge line = BRepBuilderAPI_MakeEdge(gp::Origin(), gp_Pnt(40, 0, 0));
    std::vector<TopoDS_Shape> shapes;
    for (const TopoDS_Edge& dot :
         {degenerate, edge_between(point, point), test::edge_on(new Geom_Line(gp::OX()), 1, 1)}) {
        shapes.push_back(test::compound_of({dot, box}));
        shapes.push_back(test::compound_of({dot, line}));
    }
    for (const bool one_vertex : {false, true}) {
        const TopoDS_Wire wire = square_with_a_dot(one_vertex);
        const TopoDS_Face face = BRepBuilderAPI_MakeFace(gp_Pln(), wire, false);
        shapes.push_back(wire);
        shapes.push_back(face);
    }
    const TopoDS_Wire wire = square_with_a_dot(true);
    shapes.push_back(BRepBuilderAPI_MakeFace(gp_Pln(), wire, false));
    BRep_Builder().Range(test::edges_of(wire).at(1), 0, 0);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        for (const std::string ending : {".step", ".igs"}) {
            BOOST_TEST_INFO_SCOPE(i << ending);
            BOOST_TEST(std::abs(test::length_of(converted(save(shapes[i]), ending)) - 40) < 1e-8);
            BOOST_TEST(summary.degenerate_edges == 1);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
