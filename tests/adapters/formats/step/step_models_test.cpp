// Faces and solids that OCCT alone would misread, and the same files as they are written.

#include <bezkit/bounds.hpp>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/sample_files.hpp"
#include "adapters/support/shape_facts.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

/// A face on z = 0, bounded by the curve #12 from the point #30 to #31 and a line back.
std::string lens(std::string_view curve, std::string_view from, std::string_view to) {
    return step_file(std::string(curve) + step_points(30, {from, to, "0.,0.,0."}) + R"(
#11=SHELL_BASED_SURFACE_MODEL('',(#40)); #40=OPEN_SHELL('',(#41)); #41=ADVANCED_FACE('',(#42),#50,.T.);
#42=FACE_OUTER_BOUND('',#43,.T.); #43=EDGE_LOOP('',(#44,#45));
#44=ORIENTED_EDGE('',*,*,#46,.T.); #45=ORIENTED_EDGE('',*,*,#47,.F.);
#46=EDGE_CURVE('',#48,#49,#12,.T.); #47=EDGE_CURVE('',#48,#49,#52,.T.);
#48=VERTEX_POINT('',#30); #49=VERTEX_POINT('',#31); #52=POLYLINE('',(#30,#31));
#50=PLANE('',#51); #51=AXIS2_PLACEMENT_3D('',#32,$,$);)");
}

const std::string half_disc = lens("#12=CIRCLE('',#51,10.);", "10.,0.,0.", "-10.,0.,0.");

ShapeFacts written_as(const std::string& text, const char* output) {
    const Scratch scratch;
    formats::convert(scratch.write("in.step", text), scratch / output);
    return facts_of(read_plainly(scratch / output));
}

void check_face(const std::string& text, double length, double area) {
    for (const formats::ReadOptions& options : {formats::ReadOptions{}, as_written}) {
        const Document document = read_bytes(text, options);
        BOOST_TEST(total_length(document) == length, boost::test_tools::tolerance(1e-9));
        for (const std::string& note : document.notes) BOOST_ERROR(note);
        BOOST_TEST((document.wires.size() == 1 && document.wires.at(0).face == 0));
    }
    for (const char* output : {"out.step", "out.iges", "out.brep"}) {
        BOOST_TEST_INFO_SCOPE(output);
        const ShapeFacts facts = written_as(text, output);
        BOOST_TEST(facts.valid);
        BOOST_TEST(facts.area == area, boost::test_tools::tolerance(1e-4));
    }
}

/// The file's shape as a mapped item under this operator.
std::string mapped_by(const std::string& text, std::string_view axes_origin_and_scale) {
    return replaced(
        replaced(text, "(#4,#10)", "(#4,#60)"), "#11=",
        fmt::format("#60=SHAPE_REPRESENTATION('',(#61),#20); #61=MAPPED_ITEM('',#62,#63);"
                    "#62=REPRESENTATION_MAP(#51,#10); #64=DIRECTION('',(0.,-1.,0.));"
                    "#63=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',{},$); #11=",
                    axes_origin_and_scale));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(step_models)

BOOST_AUTO_TEST_CASE(an_edge_may_cross_the_seam_of_a_closed_curve) {
    const std::string square =
        "#12=POLYLINE('',(#100,#101,#102,#103,#100));" +
        step_points(100, {"0.,0.,0.", "10.,0.,0.", "10.,10.,0.", "0.,10.,0."});
    check_face(lens(square, "0.,4.,0.", "3.,0.,0."), 12, 6);
}

BOOST_AUTO_TEST_CASE(an_edge_may_lie_on_a_replica_or_a_composite_curve) {
    const double pi = std::numbers::pi;
    check_face(lens("#12=CURVE_REPLICA('',#13,#14); #13=CIRCLE('',#51,5.);"
                    "#14=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,#32,2.,$);",
                    "10.,0.,0.", "-10.,0.,0."),
               10 * pi + 20, 50 * pi);
    check_face(lens("#12=COMPOSITE_CURVE('',(#13,#14),.F.); #15=POLYLINE('',(#30,#32));"
                    "#13=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#15); #16=POLYLINE('',(#31,#32));"
                    "#14=COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.F.,#16);",
                    "0.,4.,0.", "3.,0.,0."),
               12, 6);
}

BOOST_AUTO_TEST_CASE(a_face_is_scaled_and_mirrored_with_its_instance) {
    const double pi = std::numbers::pi;
    const std::string mirrored = mapped_by(half_disc, "$,#64,#30,3.");
    check_face(mirrored, 30 * pi + 60, 450 * pi);
    const Box3 box = bounds(in_space(read_bytes(mirrored).paths.at(0).path));
    BOOST_TEST(distance(box.min, {-20, -30, 0}) < 1e-12);
    BOOST_TEST(distance(box.max, {40, 0, 0}) < 1e-12);
}

BOOST_AUTO_TEST_CASE(a_scaled_instance_is_healed_like_any_other) {
    const double pi = std::numbers::pi;
    const std::string backwards = replaced(half_disc, "('',#43,.T.)", "('',#43,.F.)");
    check_face(mapped_by(backwards, "$,$,#30,3."), 30 * pi + 60, 450 * pi);
}

BOOST_AUTO_TEST_CASE(a_scaled_instance_has_its_section_and_its_curves_their_names) {
    const Scratch scratch;
    formats::convert(scratch.write("in.step", mapped_by(half_disc, "$,$,#32,5.")),
                     scratch / "cut.json", {.section = formats::Plane{{0, 1, 0}, 30}});
    BOOST_TEST(total_length(formats::read(scratch / "cut.json")) == 80,
               boost::test_tools::tolerance(1e-9));

    const std::string keel =
        step_curves("#12", "#12=CIRCLE('keel',#51,1.); #51=AXIS2_PLACEMENT_3D('',#30,$,$);" +
                               step_points(30, {"0.,0.,0."}));
    formats::convert(scratch.write("in.step", mapped_by(keel, "$,#64,#30,1.00008")),
                     scratch / "out.step");
    const Document document = formats::read(scratch / "out.step");
    BOOST_TEST(document.paths.at(0).name == "keel");
    BOOST_TEST(total_length(document) == 2.00016 * std::numbers::pi,
               boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(trimming_points_that_only_rounding_keeps_apart_give_the_whole_circle) {
    for (const char* trims :
         {"(#31),(#32)", "(#31,PARAMETER_VALUE(0.)),(#33,PARAMETER_VALUE(6.2832))"}) {
        const Document document = read_bytes(step_curves(
            "#12",
            fmt::format("#12=TRIMMED_CURVE('',#13,{},.T.,.CARTESIAN.); #13=CIRCLE('',#14,1.);"
                        "#14=AXIS2_PLACEMENT_3D('',#30,$,$);",
                        trims) +
                step_points(30, {"0.,0.,0.", "1.,0.,0.", "1.,2.E-8,0.", "1.,1.5E-5,0."})));
        BOOST_TEST(total_length(document) == 2 * std::numbers::pi,
                   boost::test_tools::tolerance(1e-12));
    }
}

BOOST_AUTO_TEST_CASE(a_curve_in_two_dimensions_is_offset_to_its_left) {
    const Document document = read_bytes(step_curves(
        "#12",
        "#12=TRIMMED_CURVE('',#13,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(0.5)),.T.,.PARAMETER.);"
        "#13=OFFSET_CURVE_2D('',#14,2.,.F.); #14=POLYLINE('',(#30,#31));" +
            step_points(30, {"0.,0.", "8.,0."})));
    BOOST_TEST(distance(in_space(document.paths.at(0).path).end(), {4, 2, 0}) < 1e-12);
}

BOOST_AUTO_TEST_CASE(a_face_may_be_in_a_unit_of_units) {
    const std::string in_feet =
        replaced(half_disc, "#21=",
                 "#21=(CONVERSION_BASED_UNIT('FOOT',#70)LENGTH_UNIT()NAMED_UNIT(#74));"
                 "#70=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#71);"
                 "#71=(CONVERSION_BASED_UNIT('INCH',#72)LENGTH_UNIT()NAMED_UNIT(#74));"
                 "#72=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#73);"
                 "#74=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.); #73=");
    const double radius = 3048;
    check_face(in_feet, (std::numbers::pi + 2) * radius, std::numbers::pi / 2 * radius * radius);
}

BOOST_AUTO_TEST_CASE(a_vertex_off_its_curve_is_named) {
    const std::string text = replaced(half_disc, "#51,10.", "#51,8.");
    for (const formats::ReadOptions& options : {formats::ReadOptions{}, as_written})
        BOOST_TEST(has_note(read_bytes(text, options), {"warning", "#46", "2 mm off"}));
}

BOOST_AUTO_TEST_CASE(a_placement_among_the_items_moves_nothing) {
    const std::string text = replaced(replaced(half_disc, "(#11)", "(#11,#60)"),
                                      "#11=", "#60=AXIS2_PLACEMENT_3D('',#30,$,$); #11=");
    BOOST_TEST(have_same_curves(read_bytes(text), read_bytes(half_disc)));
    BOOST_TEST(has_note(read_bytes(text), {"#60", "datum"}));
}

BOOST_AUTO_TEST_CASE(trims_that_disagree_follow_the_files_choice) {
    const auto end_of = [](std::string_view basis, std::string_view parameter,
                           std::string_view master) {
        const Document document = read_bytes(
            step_curves("#12", fmt::format("#12=TRIMMED_CURVE('',#13,(#30,PARAMETER_VALUE(0.)),(#"
                                           "31,PARAMETER_VALUE({})),.T.,{});"
                                           "#13={}; #14=AXIS2_PLACEMENT_3D('',#30,$,$);",
                                           parameter, master, basis) +
                                   step_points(30, {"0.,0.,0.", "5.,10.,0."})));
        return std::pair(in_space(document.paths.at(0).path).end(),
                         has_note(document, {"disagree"}));
    };
    const char* parabola = "PARABOLA('',#14,5.)";
    BOOST_TEST((end_of(parabola, "2.", ".PARAMETER.") == std::pair(Point3{20, 20, 0}, true)));
    BOOST_TEST((end_of(parabola, "2.", ".CARTESIAN.") == std::pair(Point3{5, 10, 0}, false)));
    // As OCCT writes it, with its own parameter.
    BOOST_TEST((end_of(parabola, "10.", ".PARAMETER.") == std::pair(Point3{5, 10, 0}, false)));
}

BOOST_AUTO_TEST_CASE(as_written_a_faceted_solid_has_each_side_once) {
    std::string text = step_points(30, {"0.,0.,0.", "3.,0.,0.", "0.,4.,0.", "0.,0.,12."}) +
                       "#11=FACETED_BREP('',#12); #12=CLOSED_SHELL('',(#40,#41,#42,#43));";
    int face = 40;
    for (const char* corners : {"#30,#32,#31", "#30,#31,#33", "#31,#32,#33", "#32,#30,#33"}) {
        text += fmt::format(
            "#{0}=FACE('',(#1{0})); #1{0}=FACE_OUTER_BOUND('',#2{0},.T.);"
            "#2{0}=POLY_LOOP('',({1}));",
            face++, corners);
    }
    const Document document = read_bytes(step_file(text), as_written);
    BOOST_TEST(document.paths.size() == 6);
    BOOST_TEST(document.wires.size() == 4);
    BOOST_TEST(total_length(document) == 24 + std::hypot(3, 12) + std::hypot(4, 12),
               boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(as_written_a_faulty_edge_is_named_and_can_be_left_out) {
    const std::string text = replaced(half_disc, "#51,10.", "#51,-10.");
    check_refused(text, {"#12", "CIRCLE", "not positive"}, as_written);
    const Document rest = read_bytes(text, {.salvage = true, .as_written = true});
    BOOST_TEST(total_length(rest) == 20, boost::test_tools::tolerance(1e-12));
    BOOST_TEST(has_note(rest, {"not read", "#12"}));
}

BOOST_AUTO_TEST_CASE(as_written_gives_way_to_occt_for_an_edge_that_is_only_on_a_surface) {
    const std::string text = lens(
        "#12=PCURVE('',#50,#13); #13=DEFINITIONAL_REPRESENTATION('',(#14),#20);"
        "#14=POLYLINE('',(#100,#101,#102));" +
            step_points(100, {"0.,4.", "0.,0.", "3.,0."}),
        "0.,4.,0.", "3.,0.,0.");
    const Document document = read_bytes(text, as_written);
    BOOST_TEST(has_note(document, {"through OCCT", "#12"}));
    BOOST_TEST(have_same_curves(document, read_bytes(text)));
}

BOOST_AUTO_TEST_CASE(as_written_follows_part_files) {
    const std::string assembly =
        replaced(replaced(step_file(""), "#3=SHAPE_DEFINITION_REPRESENTATION(#4,#10);",
                          "#50=DOCUMENT_FILE('part.stp','','',#51,'',''); #51=DOCUMENT_TYPE('');"
                          "#52=APPLIED_DOCUMENT_REFERENCE(#50,'',(#5));"),
                 "(#11)", "()");
    const Scratch scratch;
    const auto file = scratch.write("assembly.stp", assembly);
    BOOST_CHECK_THROW(formats::read(file, as_written), FileError);
    scratch.write("part.stp", half_disc);
    const Document document = formats::read(file, as_written);
    for (const std::string& note : document.notes) BOOST_ERROR(note);
    BOOST_TEST(total_length(document) == total_length(read_bytes(half_disc)));
}

BOOST_AUTO_TEST_SUITE_END()
