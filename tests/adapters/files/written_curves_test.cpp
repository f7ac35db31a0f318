// Curves that OCCT's writers or readers would change, as plain OCCT and the standards read them.

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Parabola.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESGeom_ConicArc.hxx>
#include <Interface_InterfaceModel.hxx>
#include <TopoDS.hxx>

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/files/conversion_fixture.hpp"
#include "adapters/support/shapes.hpp"
#include "files/output_file.hpp"
#include "model/xcaf_labels.hpp"

namespace bezkit {
namespace {

const formats::ConvertOptions keep_analytic{.curves = {.keep_analytic = true}};

struct ConicCase {
    Handle(Geom_Curve) curve;
    Interval range;
};

std::vector<ConicCase> conic_cases() {
    constexpr double turn = 2 * std::numbers::pi;
    std::vector<ConicCase> cases;
    for (const auto& [size, axes] :
         {std::pair{1.0, gp::XOY()}, {300.0, gp_Ax2({3, -4, 5}, {1, 2, -2}, {2, 1, 2})}}) {
        cases.insert(cases.end(), {{new Geom_Circle(axes, 7 * size), {5, 8}},
                                   {new Geom_Circle(axes, 7 * size), {0, turn}},
                                   {new Geom_Ellipse(axes, 9 * size, 4 * size), {1, 5}},
                                   {new Geom_Ellipse(axes, 9 * size, 4 * size), {0, turn}},
                                   {new Geom_Parabola(axes, 5 * size), {-4 * size, 10 * size}},
                                   {new Geom_Hyperbola(axes, 3 * size, 4 * size), {-0.5, 1.2}},
                                   {new Geom_Hyperbola(axes, 4 * size, 3 * size), {0.2, 0.9}}});
    }
    return cases;
}

/// Closed by its chord, if it needs one.
TopoDS_Shape face_within(const TopoDS_Edge& edge) {
    BRepBuilderAPI_MakeWire wire(edge);
    const gp_Pnt start = test::point_on(edge, 0);
    const gp_Pnt end = test::point_on(edge, 1);
    if (start.Distance(end) > 1e-6) wire.Add(BRepBuilderAPI_MakeEdge(end, start));
    return BRepBuilderAPI_MakeFace(wire, true);
}

/// By the standard, the ends of an IGES conic arc satisfy its equation.
void check_conic_equations(const std::filesystem::path& file) {
    IGESControl_Reader reader;
    reader.ReadFile(file.c_str());
    for (int i = 1; i <= reader.Model()->NbEntities(); ++i) {
        const auto arc = Handle(IGESGeom_ConicArc)::DownCast(reader.Model()->Value(i));
        if (!arc) continue;
        double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0;
        arc->Equation(a, b, c, d, e, f);
        for (const gp_Pnt2d& end : {arc->StartPoint(), arc->EndPoint()}) {
            const double x = end.X();
            const double y = end.Y();
            const double squares = a * x * x + b * x * y + c * y * y;
            BOOST_TEST(std::abs(squares + d * x + e * y + f) <=
                       1e-9 * (std::abs(squares) + std::abs(f)));
        }
    }
}

void check_same_curve(const TopoDS_Edge& edge, const TopoDS_Shape& original,
                      const TopoDS_Shape& read) {
    const double length = test::length_of(original);
    BOOST_TEST(test::length_of(read) == length, boost::test_tools::tolerance(1e-8));
    for (const double fraction : {0.0, 0.3, 0.8, 1.0}) {
        BRepExtrema_DistShapeShape gap(
            BRepBuilderAPI_MakeVertex(test::point_on(edge, fraction)), test::compound_of([&] {
                const auto edges = test::edges_of(read);
                return std::vector<TopoDS_Shape>(edges.begin(), edges.end());
            }()));
        BOOST_TEST(gap.Value() < 1e-8 * length);
    }
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(written_curves, test::Conversions)

BOOST_AUTO_TEST_CASE(every_conic_comes_through_in_every_unit_free_and_on_a_face) {
    const std::vector<ConicCase> cases = conic_cases();
    for (std::size_t i = 0; i < cases.size(); ++i) {
        for (const double unit : {1.0, 25.4, 1000.0, 0.001}) {
            for (const std::string ending : {".step", ".igs"}) {
                for (const std::string use : {"free", "reversed", "face"}) {
                    BOOST_TEST_INFO_SCOPE("conic " << i << ", " << use << ", unit " << unit
                                                   << ending);
                    const auto& [curve, range] = cases[i];
                    TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(curve, range.start, range.end);
                    if (use == "reversed") edge.Reverse();
                    const TopoDS_Shape shape =
                        use == "face" ? face_within(edge) : TopoDS_Shape(edge);
                    formats::detail::Model model = formats::detail::empty_model();
                    model.file_unit = unit;
                    formats::detail::add_label(parts_label(model), test::read_plainly(save(shape)),
                                               "conic");
                    output = *this / ("out" + ending);
                    summary = formats::detail::OutputFile(output, keep_analytic).write(model, "in");

                    const TopoDS_Shape read = test::read_plainly(output);
                    BOOST_REQUIRE(!read.IsNull());
                    check_same_curve(edge, shape, read);
                    const test::ShapeFacts facts = test::facts_of(read);
                    BOOST_TEST(facts.valid);
                    BOOST_TEST((facts.bezier_edges > 0) == !note("conics in Bézier form").empty());
                    if (ending == ".igs") check_conic_equations(output);
                    if (ending == ".step" || curve->IsKind(STANDARD_TYPE(Geom_Circle))) {
                        BOOST_TEST(facts.bezier_edges == 0);
                    }
                    if (use == "face") continue;
                    const TopoDS_Edge first = test::edges_of(read).front();
                    const double step = test::length_of(edge) * 1e-3;
                    BOOST_TEST(test::point_on(first, 0).Distance(test::point_on(edge, 0)) <
                               1e-5 * step);
                    const gp_Vec theirs(test::point_on(first, 0), test::point_on(first, 0.01));
                    BOOST_TEST(theirs.Dot({test::point_on(edge, 0), test::point_on(edge, 0.01)}) >
                               0);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_parabola_in_inches_keeps_its_size_in_iges) {
    for (const bool curves_only : {false, true}) {
        const auto edges =
            test::edges_of(converted(sample("inch_parabola.stp"), ".igs",
                                     {.curves = keep_analytic.curves, .curves_only = curves_only}));
        BOOST_REQUIRE(edges.size() == 1);
        BOOST_TEST(test::point_on(edges[0], 0).Distance({127, -254, 0}) < 1e-9);
        BOOST_TEST(test::point_on(edges[0], 0.5).Distance({0, 0, 0}) < 1e-9);
        BOOST_TEST(test::point_on(edges[0], 1).Distance({127, 254, 0}) < 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(a_parabola_in_step_is_trimmed_by_points) {
    const auto edges =
        test::edges_of(converted(sample("conic_parabola.brep"), ".step", keep_analytic));
    BOOST_TEST((output_has("PARABOLA(") && output_has(".CARTESIAN.")));
    BOOST_TEST(!output_has("PARAMETER_VALUE"));
    BOOST_REQUIRE(edges.size() == 1);
    BOOST_TEST(test::point_on(edges[0], 0).Distance({5, -10, 0}) < 1e-9);
    BOOST_TEST(test::point_on(edges[0], 1).Distance({5, 10, 0}) < 1e-9);
}

BOOST_AUTO_TEST_CASE(a_closed_curve_keeps_its_unequal_end_weights) {
    for (const std::string& ending : test::model_endings) {
        const double length = test::length_of(converted(sample("closed_rational.json"), ending));
        BOOST_TEST(std::abs(length - 17.175) < 1e-3, ending);
    }
}

BOOST_AUTO_TEST_CASE(a_free_spline_that_occt_cuts_in_iges_is_mentioned) {
    const TopoDS_Shape read = converted(sample("smooth_spline.iges"), ".iges");
    BOOST_TEST((test::edges_of(read).size() == 1 || note("an edge for each").ends_with(": 1")));
    converted(sample("thin_tube.brep"), ".iges");
    BOOST_TEST(note("an edge for each").empty());
}

BOOST_AUTO_TEST_CASE(the_printers_own_marks_come_through_step_in_a_name) {
    const Document line{.paths = {{Path3(Curve3({{0, 0, 0}, {1, 2, 2}})), "a\uFDD0/\\\x01z"}}};
    output = *this / "out.step";
    formats::write(line, output);
    BOOST_TEST(output_has(R"('a\X2\FDD0\X0\/\\\X2\0001\X0\z')"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
