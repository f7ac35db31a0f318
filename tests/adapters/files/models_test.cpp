// Models from file to file, judged by plain OCCT's reading of the input and of the output.

#include <bezkit/formats.hpp>

#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <Geom_Circle.hxx>
#include <TDataStd_Name.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>

#include <boost/test/unit_test.hpp>

#include "adapters/support/shape_facts.hpp"
#include "adapters/support/shapes.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

namespace bezkit {
namespace {

namespace fs = std::filesystem;

struct Files : test::Scratch {
    fs::path save(const TopoDS_Shape& shape) const {
        BRepTools::Write(shape, (*this / "in.brep").c_str());
        return *this / "in.brep";
    }

    TopoDS_Shape converted(const fs::path& input, const std::string& ending,
                           const formats::ConvertOptions& options = {}) {
        summary = formats::convert(input, *this / ("out" + ending), options);
        return test::read_plainly(*this / ("out" + ending));
    }

    bool has_note(std::string_view words) const {
        return to_text(summary).find(words) != std::string::npos;
    }

    const fs::path bracket = test::source_file("data/bracket.step");
    const fs::path mount = test::source_file("data/mount.step");
    Summary summary;
};

std::string name_of(const TDF_Label& label) {
    Handle(TDataStd_Name) name;
    if (!label.FindAttribute(TDataStd_Name::GetID(), name)) return {};
    return TCollection_AsciiString(name->Get()).ToCString();
}

/// A line for each node of the assembly tree: its depth, its part's number, name and colour.
std::vector<std::string> tree_of(const fs::path& file) {
    std::vector<std::string> lines;
    std::vector<TDF_Label> parts;
    const Handle(TDocStd_Document) document = test::read_xcaf_plainly(file);
    for (XCAFPrs_DocumentExplorer node(document, XCAFPrs_DocumentExplorerFlags_None); node.More();
         node.Next()) {
        const XCAFPrs_DocumentNode& own = node.Current();
        parts.push_back(own.RefLabel);
        const auto number = std::find(parts.begin(), parts.end(), own.RefLabel) - parts.begin();
        lines.push_back(std::string(node.CurrentDepth(), ' ') + std::to_string(number) + ' ' +
                        name_of(own.RefLabel));
        if (own.Style.IsSetColorSurf())
            lines.back() += Quantity_Color::ColorToHex(own.Style.GetColorSurf()).ToCString();
    }
    return lines;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(models, Files)

BOOST_AUTO_TEST_CASE(real_files_give_exact_paths_and_the_same_model_in_step) {
    for (const fs::path& file : test::real_files()) {
        if (test::invented_in(file).edges > 0) continue;
        BOOST_TEST_CONTEXT(file.filename()) {
            const TopoDS_Shape original = test::read_plainly(file);
            const test::ShapeFacts before = test::facts_of(original);
            const test::ShapeFacts after = test::facts_of(converted(file, ".step"));
            test::check_same_model(before, after);
            BOOST_TEST(after.bezier_edges == before.edges);
            BOOST_TEST(summary.exact == before.edges);

            formats::convert(file, *this / "out.json");
            test::check_paths_match_edges(formats::read(*this / "out.json"), original);
        }
    }
}

BOOST_AUTO_TEST_CASE(every_format_holds_the_same_solids) {
    const test::ShapeFacts before = test::facts_of(test::read_plainly(mount));
    for (const char* ending : {".step", ".brep", ".igs"}) {
        BOOST_TEST_CONTEXT(ending) {
            const test::ShapeFacts after = test::facts_of(converted(mount, ending));
            test::check_same_model(before, after, 1e-5);
            BOOST_TEST(summary.exact == before.edges);
            BOOST_TEST(has_note("colours are left out") == (ending == std::string(".brep")));
            BOOST_TEST(has_note("assembly structure") == (ending == std::string(".igs")));
        }
    }
}

BOOST_AUTO_TEST_CASE(step_keeps_names_colours_and_instances) {
    converted(mount, ".step");
    const std::vector<std::string> expected{"0 mount", " 1 plate#B3B3B3", " 2 bracket#4682B4",
                                            " 3 pin#DAA520", " 3 pin#DAA520"};
    BOOST_TEST(tree_of(*this / "out.step") == expected, boost::test_tools::per_element());
    BOOST_TEST(test::read_text(*this / "out.step").find("'left pin'") != std::string::npos);
    for (const fs::path& file : test::real_files()) {
        if (!file.stem().string().ends_with("assembly") || file.extension() == ".igs") continue;
        formats::convert(file, *this / "out.step");
        BOOST_TEST(tree_of(*this / "out.step") == tree_of(file), boost::test_tools::per_element());
    }
}

BOOST_AUTO_TEST_CASE(a_solid_within_limits_reads_back_valid) {
    const test::ShapeFacts before = test::facts_of(test::read_plainly(mount));
    for (const char* ending : {".step", ".brep"}) {
        for (const auto& [degree, tolerance] : {std::pair{3, 1e-3}, {2, 1e-2}, {1, 0.1}}) {
            BOOST_TEST_CONTEXT(ending << " at degree " << degree) {
                const test::ShapeFacts after = test::facts_of(
                    converted(mount, ending, {.curves = {{degree, true}, tolerance}}));
                test::check_same_model(before, after, 1e-2);
                BOOST_TEST(after.bezier_edges == after.edges);
                BOOST_TEST(after.highest_degree == degree);
                BOOST_TEST(after.rational_edges == 0);
                BOOST_TEST(summary.largest_deviation <= tolerance);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_wireframe_has_every_edge_and_no_face) {
    const test::ShapeFacts before = test::facts_of(test::read_plainly(mount));
    for (const bool keep_analytic : {false, true}) {
        const test::ShapeFacts after = test::facts_of(converted(
            mount, ".step", {.curves = {.keep_analytic = keep_analytic}, .curves_only = true}));
        BOOST_TEST(after.faces == 0);
        BOOST_TEST(after.edges == before.edges);
        BOOST_TEST(after.length == before.length, boost::test_tools::tolerance(1e-8));
        BOOST_TEST(after.bezier_edges ==
                   (keep_analytic ? summary.edges_by_source["bspline"] : before.edges));
    }
}

BOOST_AUTO_TEST_CASE(scaled_and_mirrored_instances_keep_their_size_and_place) {
    const TopoDS_Shape cone = BRepPrimAPI_MakeCone(10, 4, 10);
    const fs::path input = save(test::compound_of(
        {cone, test::placed(cone, test::scaling(3)), test::placed(cone, test::mirroring())}));
    const test::ShapeFacts one = test::facts_of(cone);
    for (const char* ending : {".step", ".igs"}) {
        const TopoDS_Shape shape = converted(input, ending);
        test::check_same_model({.solids = 3,
                                .faces = 9,
                                .edges = 9,
                                .valid = true,
                                .area = 11 * one.area,
                                .length = 5 * one.length},
                               test::facts_of(shape));
        test::check_paths_match_edges(formats::read(input), shape);
    }
}

BOOST_AUTO_TEST_CASE(free_edges_keep_their_direction_beside_a_solid) {
    const TopoDS_Shape arc = test::edge_on(new Geom_Circle(gp::XOY(), 50), 1, 2).Reversed();
    const fs::path input = save(test::compound_of({BRepPrimAPI_MakeCone(10, 4, 10), arc}));
    for (const char* ending : {".step", ".brep", ".igs"}) {
        for (const bool keep_analytic : {false, true}) {
            const TopoDS_Shape shape =
                converted(input, ending, {.curves = {.keep_analytic = keep_analytic}});
            const Point3 start = test::to_point(test::point_on(test::edges_of(shape).back(), 0));
            BOOST_TEST(distance(start, {50 * std::cos(2), 50 * std::sin(2), 0}) < 1e-9, ending);
        }
    }
}

BOOST_AUTO_TEST_CASE(edges_that_step_has_no_place_for_are_mentioned) {
    const TopoDS_Shape sphere = BRepPrimAPI_MakeSphere(5);
    test::check_same_model(test::facts_of(sphere),
                           test::facts_of(converted(save(sphere), ".step")));
    BOOST_TEST(has_note("seams"));

    const TopoDS_Shape inner = test::edge_on(new Geom_Circle(gp::XOY(), 1), 0, 1);
    TopoDS_Shape cone = BRepPrimAPI_MakeCone(10, 4, 10);
    BRep_Builder().Add(cone, inner.Oriented(TopAbs_INTERNAL));
    converted(save(cone), ".step");
    BOOST_TEST(has_note("inside a face or a solid"));
}

BOOST_AUTO_TEST_CASE(the_hard_cases_keep_their_length_through_every_format) {
    // The edge is an arc of radius 5 between these two vertices.
    const double seam_length = 5 * (std::atan2(4.7185701049825, 1.65381261464696) -
                                    std::atan2(-4.82567382218542, 1.30876742084846));
    for (const char* ending : {".step", ".brep", ".igs"}) {
        const auto length_of = [&](const std::string& name) {
            return test::length_of(converted(test::source_file("data/cases/" + name), ending));
        };
        BOOST_TEST_CONTEXT(ending) {
            BOOST_TEST(std::abs(length_of("periodic_seam.brep") - seam_length) < 1e-8);
            BOOST_TEST(std::abs(length_of("bezier_rational_arc.stp") - 15.7079632679) < 1e-8);
            BOOST_TEST(length_of("bezier_two_cubics.stp") ==
                       length_of("knots_full_multiplicity.stp"));
            BOOST_TEST(std::abs(length_of("offset_curve.brep") - 4.1612168252) < 1e-3);
            BOOST_TEST(summary.approximate == 1);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
