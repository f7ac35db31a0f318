// Curves in memory to STEP, IGES and BREP.

#include <bezkit/conic.hpp>
#include <bezkit/formats.hpp>

#include <Interface_Static.hxx>
#include <STEPControl_Controller.hxx>

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/shape_facts.hpp"
#include "adapters/support/shapes.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

namespace bezkit {
namespace {

Document named_line(const std::string& name) {
    return {.paths = {{Path3(Curve3({{0, 0, 0}, {1, 2, 2}})), name}}};
}

bool contains(const std::string& text, std::string_view words) {
    return text.find(words) != std::string::npos;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(documents, test::Scratch)

BOOST_AUTO_TEST_CASE(control_points_and_weights_keep_every_bit) {
    test::Random random(1);
    Document document;
    for (const int degree : {2, 3, 12, 25}) {
        for (const auto& place : test::placements) {
            document.paths.push_back({Path3(transform(random.curve<3>(degree, true), place))});
        }
    }
    for (const char* name : {"out.step", "out.igs"}) {
        formats::write(document, *this / name);
        const Document back = formats::read(*this / name);
        BOOST_REQUIRE(back.paths.size() == document.paths.size());
        for (std::size_t i = 0; i < back.paths.size(); ++i) {
            BOOST_CHECK_MESSAGE(back.paths[i].path == document.paths[i].path,
                                name << ", path " << i);
        }
    }
}

BOOST_AUTO_TEST_CASE(extreme_numbers_are_written_as_reals) {
    const Curve3 curve({{0, -1.2345678901234567e-300, 1e21}, {-1e-5, 100, 1e21}});
    formats::write({.paths = {{Path3(curve)}}}, *this / "out.step");
    const std::string text = test::read_text(*this / "out.step");
    BOOST_TEST(contains(text, "(0.,-1.E-300,"));
    BOOST_TEST(contains(text, "(-1.E-05,100.,"));
    BOOST_TEST(contains(text, "1.E+21)"));
}

BOOST_AUTO_TEST_CASE(names_come_through_step_as_text) {
    const std::vector<std::string> names{
        "<a & \"b\">\n",
        " it's\t'quoted', ('twice') ",
        R"(C:\X2\0041\X0\ \N\ \\)",
        "Träger Кронштейн 支架 𝒜",
        "#1 = POINT('',(1.50,2.0)); /* */",
        std::string(71, 'x') + "''" + std::string(200, '\'') + " 1.50 é"};
    for (const std::string& name : names) {
        formats::write(named_line(name), *this / "out.step");
        const std::string text = test::read_text(*this / "out.step");
        BOOST_TEST(std::all_of(text.begin(), text.end(),
                               [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
        formats::convert(*this / "out.step", *this / "again.step");
        const Document back = formats::read(*this / "again.step");
        BOOST_REQUIRE(back.paths.size() == 1);
        BOOST_TEST(back.paths[0].name == name);
        BOOST_TEST(back.paths[0].part == name);
        BOOST_TEST(test::edges_of(test::read_plainly(*this / "again.step")).size() == 1);
    }
}

BOOST_AUTO_TEST_CASE(iges_and_brep_say_what_becomes_of_names) {
    BOOST_TEST(formats::write(named_line("left rail/edge 12"), *this / "out.igs").empty());
    BOOST_TEST(contains(test::read_text(*this / "out.igs"), "406,1,17Hleft rail/edge 12;"));
    BOOST_TEST(contains(formats::write(named_line("Träger\n"), *this / "out.igs").at(0), "'_'"));
    BOOST_TEST(formats::read(*this / "out.igs").paths.at(0).part == "Tr_ger_");
    BOOST_TEST(contains(formats::write(named_line("rail"), *this / "out.brep").at(0), "names"));
}

BOOST_AUTO_TEST_CASE(many_parts_keep_their_order_and_names) {
    for (const int count : {20, 1200}) {
        Document document;
        for (double x = 0; x < count; ++x) {
            document.paths.push_back({Path2(Curve2({{x, 0}, {x, 1}})), "rib " + std::to_string(x)});
        }
        formats::write(document, *this / "out.step");
        const Document back = formats::read(*this / "out.step");
        BOOST_TEST(
            std::ranges::equal(back.paths, document.paths, {}, &NamedPath::name, &NamedPath::name));
    }
}

BOOST_AUTO_TEST_CASE(the_unit_is_kept_and_the_size_is_true) {
    const Document circle{.paths = {{circular_arc({1, 2}, 1, {0, 2 * std::numbers::pi})}},
                          .unit = Unit::inch};
    for (const std::string ending : {".step", ".igs", ".brep"}) {
        formats::write(circle, *this / ("first" + ending));
        formats::convert(*this / ("first" + ending), *this / ("second" + ending));
        const double length =
            test::facts_of(test::read_plainly(*this / ("second" + ending))).length;
        BOOST_TEST(length == 50.8 * std::numbers::pi, boost::test_tools::tolerance(1e-9));
        const std::string text = test::read_text(*this / ("second" + ending));
        BOOST_TEST((contains(text, "INCH") || contains(text, ",1,2HIN,")) == (ending != ".brep"),
                   ending);
    }
}

BOOST_AUTO_TEST_CASE(a_degree_above_occts_is_approximated_and_said) {
    const Curve3 curve = test::Random(3).curve<3>(40);
    const Summary summary = formats::convert({.paths = {{Path3(curve)}}}, *this / "out.step");
    BOOST_TEST(contains(summary.notes.at(0), "degree 40"));
    BOOST_TEST(summary.highest_degree <= 25);
    BOOST_TEST(summary.largest_deviation <= default_tolerance);
    const auto edges = test::edges_of(test::read_plainly(*this / "out.step"));
    BOOST_REQUIRE(edges.size() == 1);
    BOOST_TEST(test::distance_from(edges[0], Path3(curve)) <= summary.largest_deviation + 1e-12);
}

BOOST_AUTO_TEST_CASE(a_point_is_refused_and_the_old_file_stays) {
    Document document = named_line("rail");
    document.paths.push_back({Path2(Curve2({{1, 2}})), "dot"});
    const auto file = write("out.step", "old");
    BOOST_CHECK_EXCEPTION(formats::write(document, file), FileError, [](const FileError& error) {
        return contains(error.what(), "out.step: path 1 (dot)");
    });
    BOOST_TEST(test::read_text(file) == "old");
}

BOOST_AUTO_TEST_CASE(a_hosts_settings_neither_matter_nor_change) {
    STEPControl_Controller::Init();
    Interface_Static::SetCVal("write.step.unit", "M");
    formats::write(named_line("rail"), *this / "out.step");
    BOOST_TEST(Interface_Static::CVal("write.step.unit") == std::string("M"));
    BOOST_TEST(Interface_Static::IVal("write.surfacecurve.mode") == 1);
    Interface_Static::SetCVal("write.step.unit", "MM");
    BOOST_TEST(contains(test::read_text(*this / "out.step"), ".MILLI.,.METRE."));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
