#include <bezkit/formats.hpp>
#include <bezkit/length.hpp>

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "support/curves.hpp"
#include "support/files.hpp"

namespace bezkit {
namespace {

struct Selection : test::Scratch {
    Document picked(const char* sample, const formats::ConvertOptions& options) {
        summary = formats::convert(test::source_file(sample), *this / "out.json", options);
        return formats::read(*this / "out.json", options.read);
    }

    Summary summary;
};

double length_of(const Document& document) {
    double length = 0;
    for (const NamedPath& named : document.paths)
        length += arc_length(in_space(named.path), 1e-10).length;
    return length;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(selection, Selection)

BOOST_AUTO_TEST_CASE(paths_come_in_the_order_given_and_once) {
    const Document document = picked("data/bracket.step", {.paths = {6, 2, 6}});
    BOOST_REQUIRE(document.paths.size() == 2);
    BOOST_TEST(document.paths[0].name == "bracket/edge 7");
    BOOST_TEST(document.paths[1].name == "bracket/edge 3");
    BOOST_CHECK_THROW(picked("data/bracket.step", {.paths = {48}}), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(the_faces_together_have_each_edge_twice_and_each_seam_once) {
    double faces = 0;
    for (std::size_t face = 0; face < 20; ++face)
        faces += length_of(picked("data/plate.step", {.face = face}));
    constexpr double seams = 6 * 3;
    BOOST_TEST(faces == 2 * length_of(picked("data/plate.step", {})) - seams,
               boost::test_tools::tolerance(1e-9));
    BOOST_CHECK_THROW(picked("data/plate.step", {.face = 20}), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(a_section_cuts_each_placed_part_in_the_unit_given) {
    // At z = -0.5 cm there are only the shanks of the two pins.
    const Document document = picked("data/mount.step", {.read = {.unit = Unit::centimetre},
                                                         .section = formats::Plane{{0, 0, 2}, -1}});
    BOOST_REQUIRE(document.paths.size() == 2);
    BOOST_TEST(document.paths[1].name == "pin/edge 1");
    BOOST_TEST(in_space(document.paths[1].path).start()[2] == -0.5,
               boost::test_tools::tolerance(1e-12));
    BOOST_TEST(length_of(document) == 1.6 * std::numbers::pi, boost::test_tools::tolerance(1e-9));
    BOOST_TEST(summary.exact == 2);
}

BOOST_AUTO_TEST_CASE(a_section_through_free_form_faces_is_approximate_and_closes) {
    const formats::ConvertOptions slanted{.section = formats::Plane{{0.1, 0.2, 1}, 36}};
    picked("data/bracket.step", slanted);
    BOOST_TEST(summary.approximate > 0);
    BOOST_TEST(summary.largest_deviation < default_tolerance);
    formats::convert(test::source_file("data/bracket.step"), *this / "out.svg", slanted);
    const std::string svg = test::read_text(*this / "out.svg");
    BOOST_TEST(std::count(svg.begin(), svg.end(), 'Z') == 1);
}

BOOST_AUTO_TEST_CASE(wrong_requests_are_refused_before_the_input_is_opened) {
    const auto convert = [&](const char* output, const formats::ConvertOptions& options) {
        formats::convert(*this / "missing.step", *this / output, options);
    };
    BOOST_CHECK_THROW(convert("out.stl", {}), InvalidArgument);
    BOOST_CHECK_THROW(convert("out.step", {.curves = {.tolerance = 0}}), InvalidArgument);
    BOOST_CHECK_THROW(convert("out.step", {.curves = {{.max_degree = 0}}}), InvalidArgument);
    BOOST_CHECK_THROW(convert("out.step", {.section = formats::Plane{}}), InvalidArgument);
    BOOST_CHECK_THROW(convert("OUT.STP", {}), FileError);
    BOOST_CHECK_THROW(picked("data/plate.step", {.section = formats::Plane{{0, 0, 1}, 99}}),
                      InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
