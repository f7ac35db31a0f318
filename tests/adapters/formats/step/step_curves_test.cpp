#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

constexpr double pi = std::numbers::pi;

const std::string seven_points = step_points(
    100, {"0.,0.,0.", "1.,2.,0.", "3.,2.,0.", "4.,0.,0.", "5.,-2.,1.", "7.,-2.,1.", "8.,0.,2."});
const std::string two_cubics =
    "#12=BEZIER_CURVE('',3,(#100,#101,#102,#103,#104,#105,#106),.UNSPECIFIED.,.F.,.F.);" +
    seven_points;
const Path3 the_cubics = Path3::chain({Curve3({{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}}),
                                       Curve3({{4, 0, 0}, {5, -2, 1}, {7, -2, 1}, {8, 0, 2}})});

std::string rational(int number, std::string_view form, std::string_view common,
                     std::string_view weights) {
    return fmt::format(
        "#{}=(BOUNDED_CURVE()B_SPLINE_CURVE({}){}CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_"
        "SPLINE_CURVE(({}))REPRESENTATION_ITEM(''));",
        number, common, form, weights);
}

Path3 only_path(std::string_view bytes) {
    const Document document = read_bytes(bytes);
    BOOST_TEST_REQUIRE(document.paths.size() == 1);
    return in_space(document.paths[0].path);
}

Path3 case_path(std::string_view name) {
    return only_path(read_text(source_file("data/cases") / name));
}

void check_on_circle(const Path3& path, double radius) {
    for (int i = 0; i <= 20; ++i) {
        BOOST_TEST(
            std::abs(norm(path(std::lerp(path.interval().start, path.interval().end, i / 20.0))) -
                     radius) < 1e-13);
    }
}

/// A plane face, whose one edge is the curve #12 from (0, 0, 0) back to there.
std::string face_bounded_by(std::string_view curve) {
    return step_file(std::string(curve) + step_points(30, {"0.,0.,0."}) + R"(
#11=SHELL_BASED_SURFACE_MODEL('',(#31)); #31=OPEN_SHELL('',(#32)); #32=ADVANCED_FACE('',(#33),#38,.T.);
#33=FACE_OUTER_BOUND('',#34,.T.); #34=EDGE_LOOP('',(#35)); #35=ORIENTED_EDGE('',*,*,#36,.T.);
#36=EDGE_CURVE('',#37,#37,#12,.T.); #37=VERTEX_POINT('',#30);
#38=PLANE('',#39); #39=AXIS2_PLACEMENT_3D('',#30,$,$);)");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(step_curves_suite)

BOOST_AUTO_TEST_CASE(the_cases_give_their_answers) {
    BOOST_TEST((case_path("bezier_two_cubics.stp") == the_cubics));
    BOOST_TEST((case_path("knots_full_multiplicity.stp") == the_cubics));
    const Path3 arc = case_path("bezier_rational_arc.stp");
    check_on_circle(arc, 10);
    BOOST_TEST(distance(arc.end(), {0, 10, 0}) == 0);
    check_refused(read_text(source_file("data/cases/degree_26.stp")), {"#12", "degree 26"});
    // An arc of radius 5, between the file's two vertices.
    const double angle = std::atan2(4.7185701049825, 1.65381261464696) -
                         std::atan2(-4.82567382218542, 1.30876742084846);
    BOOST_TEST(std::abs(total_length(formats::read(source_file("data/cases/periodic_seam.brep"))) -
                        5 * angle) < 1e-12);
    const Document offset = formats::read(source_file("data/cases/offset_curve.brep"));
    BOOST_TEST(std::abs(total_length(offset) - 4.1612168252) < 1e-3);
    BOOST_TEST(offset.paths[0].deviation > 0);
}

BOOST_AUTO_TEST_CASE(a_trimmed_bezier_curve_has_a_unit_of_parameter_for_each_segment) {
    const Path3 path =
        only_path(step_curves("#13", two_cubics + "#13=TRIMMED_CURVE('',#12,(PARAMETER_VALUE(0.5)),"
                                                  "(PARAMETER_VALUE(1.5)),.T.,.PARAMETER.);"));
    BOOST_TEST(distance(path.start(), the_cubics(0.5)) < 1e-14);
    BOOST_TEST(distance(path.end(), the_cubics(1.5)) < 1e-14);
}

BOOST_AUTO_TEST_CASE(bezier_curves_are_found_under_composite_and_surface_curves) {
    const std::string composite =
        "#13=COMPOSITE_CURVE('',(#14),.F.); #14=COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.T.,#12);";
    BOOST_TEST((only_path(step_curves("#13", two_cubics + composite)) == the_cubics));
    const std::string on_surface =
        "#13=SURFACE_CURVE('',#12,(#14),.CURVE_3D.); #14=PLANE('',#15); "
        "#15=AXIS2_PLACEMENT_3D('',#100,$,$);";
    BOOST_TEST((only_path(step_curves("#13", two_cubics + on_surface)) == the_cubics));
}

BOOST_AUTO_TEST_CASE(segments_with_weights_of_their_own_are_joined_unchanged) {
    const std::string points = step_points(
        100, {"5.,0.,0.", "5.,5.,0.", "0.,5.,0.", "0.,5.,0.", "-5.,5.,0.", "-5.,0.,0."});
    const Path3 path = only_path(step_curves(
        "#12", points + rational(12, "B_SPLINE_CURVE_WITH_KNOTS((3,3,3),(0.,1.,3.),.UNSPECIFIED.)",
                                 "2,(#100,#101,#102,#103,#104,#105),.UNSPECIFIED.,.F.,.F.",
                                 "1.,1.,2.,6.,3.,3.")));
    BOOST_TEST(path.interval().end == 3);
    check_on_circle(path, 5);
}

BOOST_AUTO_TEST_CASE(a_closed_rational_curve_keeps_both_its_end_weights) {
    const std::string points = step_points(100, {"0.,0.,0.", "4.,0.,0.", "0.,4.,0."});
    const Path3 path = only_path(step_curves(
        "#12", points + rational(12, "B_SPLINE_CURVE_WITH_KNOTS((4,4),(0.,1.),.UNSPECIFIED.)",
                                 "3,(#100,#101,#102,#100),.UNSPECIFIED.,.T.,.F.", "1.,1.,1.,5.")));
    BOOST_TEST(distance(path(0.5), {1, 1, 0}) < 1e-14);
}

BOOST_AUTO_TEST_CASE(uniform_curves_have_the_standards_knots) {
    const Path3 path = only_path(step_curves(
        "#12",
        "#12=UNIFORM_CURVE('',2,(#100,#101,#102,#103),.UNSPECIFIED.,.F.,.F.);" + seven_points));
    BOOST_TEST(distance(path(0), {0.5, 1, 0}) < 1e-14);
    BOOST_TEST(distance(path(2), {3.5, 1, 0}) < 1e-14);
    const Path3 clamped = only_path(step_curves(
        "#12", "#12=QUASI_UNIFORM_CURVE('',2,(#100,#101,#102,#103),.UNSPECIFIED.,.F.,.F.);" +
                   seven_points));
    BOOST_TEST(distance(clamped(1), {2, 2, 0}) < 1e-14);
    BOOST_TEST(distance(clamped(2), {4, 0, 0}) == 0);
}

BOOST_AUTO_TEST_CASE(a_faces_edge_may_be_a_bezier_curve_in_space_or_on_the_surface) {
    const std::string square =
        "BEZIER_CURVE('',1,(#100,#101,#102,#103,#100),.UNSPECIFIED.,.T.,.F.);";
    const Document in_space = read_bytes(face_bounded_by(
        "#12=" + square + step_points(100, {"0.,0.,0.", "2.,0.,0.", "2.,2.,0.", "0.,2.,0."})));
    BOOST_TEST(std::abs(total_length(in_space) - 8) < 1e-12);
    BOOST_TEST((in_space.wires.at(0).face == 0));

    const std::string on_cylinder = replaced(
        face_bounded_by(
            "#12=PCURVE('',#38,#13); #13=DEFINITIONAL_REPRESENTATION('',(#14),#20); #14=" + square +
            step_points(100, {"0.,0.", "1.,0.", "1.,2.", "0.,2."}) +
            step_points(40, {"-3.,0.,0."})),
        "PLANE('',#39); #39=AXIS2_PLACEMENT_3D('',#30",
        "CYLINDRICAL_SURFACE('',#39,3.); #39=AXIS2_PLACEMENT_3D('',#40");
    BOOST_TEST(std::abs(total_length(read_bytes(on_cylinder)) - 10) < 0.05);
}

BOOST_AUTO_TEST_CASE(a_curve_that_cannot_be_read_is_named) {
    check_refused(step_curves("#12", replaced(two_cubics, ",#106", "")),
                  {"#12", "BEZIER_CURVE", "6 points"});
    check_refused(step_curves("#12",
                              "#12=B_SPLINE_CURVE_WITH_KNOTS('',1,(#100,#101,#102,#103),."
                              "UNSPECIFIED.,.F.,.F.,(2,2,2),(0.,1.,2.),.UNSPECIFIED.);" +
                                  seven_points),
                  {"#12", "2 apart"});
    check_refused(step_curves("#12",
                              "#12=B_SPLINE_CURVE_WITH_KNOTS('',1,(#100,#101,#102),.UNSPECIFIED.,."
                              "F.,.F.,(2,1,2),(0.,3.,2.),.UNSPECIFIED.);" +
                                  seven_points),
                  {"#12", "decrease"});
    check_refused(step_curves("#12", rational(12, "BEZIER_CURVE()",
                                              "1,(#100,#101),.UNSPECIFIED.,.F.,.F.", "1.,-1.") +
                                         seven_points),
                  {"#12", "not positive"});
    check_refused(step_curves("#12,#13", two_cubics + "#13=CLOTHOID('',#100,1.);"),
                  {"#13", "CLOTHOID"});
    check_refused(
        step_curves("#13", replaced(two_cubics, "'',3", "'',2000000000") +
                               "#13=TRIMMED_CURVE('',#12,(#100),(#103),.T.,.CARTESIAN.);"),
        {"#12", "degree 2000000000"});
    check_refused(face_bounded_by(replaced(two_cubics, "'',3", "'',26")), {"#12", "degree 26"});
    check_refused(face_bounded_by("#12=CIRCLE('',#39,-1.);"), {"#12", "CIRCLE"});
}

BOOST_AUTO_TEST_CASE(what_is_left_out_is_noted) {
    const Document endless = read_bytes(step_curves(
        "#12,#13",
        two_cubics +
            "#13=LINE('',#100,#14); #14=VECTOR('',#15,1.); #15=DIRECTION('',(1.,0.,0.));"));
    BOOST_TEST(endless.paths.size() == 1);
    BOOST_TEST(has_note(endless, {"#13", "no ends"}));
    const Document bare = read_bytes(replaced(
        step_curves("#12", two_cubics + "#13=POLYLINE('',(#100,#101));"), "(#11)", "(#11,#13)"));
    BOOST_TEST(has_note(bare, {"#13", "left out"}));
}

BOOST_AUTO_TEST_CASE(curves_without_a_product_are_read) {
    const std::string text =
        replaced(step_curves("#12", two_cubics), "#3=SHAPE_DEFINITION_REPRESENTATION(#4,#10);", "");
    BOOST_TEST((only_path(text) == the_cubics));
}

BOOST_AUTO_TEST_CASE(lengths_are_in_millimetres_whatever_the_files_unit) {
    const std::string circle =
        step_curves("#14",
                    "#12=CIRCLE('',#13,2.); #13=AXIS2_PLACEMENT_3D('',#100,$,$); "
                    "#15=DIRECTION('',(0.,0.,1.)); #14=OFFSET_CURVE_3D('',#12,-1.,.F.,#15);" +
                        seven_points);
    const std::string_view millimetre =
        "#21=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));";
    const std::string inch =
        "#21=(CONVERSION_BASED_UNIT('INCH',#30)LENGTH_UNIT()NAMED_UNIT(#31)); "
        "#30=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#32); "
        "#31=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.); #32" +
        std::string(millimetre.substr(3));
    const std::pair<std::string, double> files[] = {{circle, 1},
                                                    {replaced(circle, ".MILLI.", ".CENTI."), 10},
                                                    {replaced(circle, ".MILLI.", "$"), 1000},
                                                    {replaced(circle, millimetre, inch), 25.4}};
    for (const auto& [text, unit] : files)
        BOOST_TEST(std::abs(total_length(read_bytes(text)) / (6 * pi * unit) - 1) < 1e-3);
}

BOOST_AUTO_TEST_CASE(names_are_text_however_they_are_spelt) {
    const auto part = [](std::string_view name) {
        return read_bytes(replaced(step_curves("#12", two_cubics), "'curve','curve'",
                                   fmt::format("'id','{}'", name)))
            .paths.at(0)
            .part;
    };
    for (const char* name : {"Träger", "Tr\xE4ger", R"(Tr\X2\00E4\X0\ger)", R"(Tr\x2\00e4\x0\ger)",
                             R"(Tr\X\E4ger)", R"(Tr\S\dger)", "Trä\r\nger"}) {
        BOOST_TEST(part(name) == "Träger");
    }
    BOOST_TEST(part(R"(\X2\6B6F8ECA\X0\\X4\0001F527\X0\)") == "歯車🔧");
    BOOST_TEST(part("O'Brien") == "O'Brien");
    BOOST_TEST(part("a'',b'');#12=X(/*") == "a',b');#12=X(/*");
    BOOST_TEST(
        read_bytes(step_curves("#12", replaced(two_cubics, "''", "'keel'"))).paths.at(0).name ==
        "keel");
}

BOOST_AUTO_TEST_SUITE_END()
