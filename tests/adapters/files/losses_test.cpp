#include <bezkit/conic.hpp>
#include <bezkit/formats.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "document/reduction_size.hpp"
#include "support/files.hpp"

namespace bezkit {
namespace {

bool mentions(const std::vector<std::string>& notes, std::string_view words) {
    return std::ranges::any_of(
        notes, [&](const std::string& note) { return note.find(words) != std::string::npos; });
}

NamedPath whole_circle(double radius) {
    return {elliptic_arc<2>({0, 0}, {radius, 0}, {0, radius}, {0, 2 * std::numbers::pi})};
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(losses, test::Scratch)

BOOST_AUTO_TEST_CASE(an_input_is_replaced_with_less_only_on_request) {
    const std::string text = test::read_text(test::source_file("data/plate.step"));
    const std::filesystem::path file = write("plate.step", text);
    BOOST_CHECK_THROW(formats::convert(file, folder() / "." / "plate.step", {.face = 0}),
                      InvalidArgument);
    BOOST_TEST((test::read_text(file) == text));
    const Summary summary = formats::convert(file, file, {.face = 0, .overwrite_inputs = true});
    BOOST_TEST(mentions(summary.notes, "convert without --face keeps them"));
    BOOST_TEST(test::read_text(file).find("ADVANCED_FACE") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(writing_a_models_paths_tells_of_its_faces_and_of_idle_options) {
    const Document edges = formats::read(test::source_file("data/plate.step"));
    BOOST_TEST(mentions(formats::write(edges, *this / "a.igs"), "faces are not in the output"));
    BOOST_TEST(formats::write(edges, *this / "a.json").empty());
    BOOST_TEST(mentions(formats::write(edges, *this / "a.json", {.view = Point3{0, 0, 1}}),
                        "--view has no effect"));
}

BOOST_AUTO_TEST_CASE(the_estimate_for_polylines_follows_the_sagitta) {
    // One large circle must not be missed among many small ones.
    Document circles{std::vector<NamedPath>(3000, whole_circle(1e-6))};
    circles.paths[1234] = whole_circle(100);
    constexpr double tolerance = 1e-9;
    const auto chords = [](double radius) {
        return std::numbers::pi * std::sqrt(radius / (2 * tolerance));
    };
    BOOST_TEST(
        detail::estimate_segments(circles, {1}, tolerance, 0) == chords(100) + 2999 * chords(1e-6),
        boost::test_tools::tolerance(0.15));
}

BOOST_AUTO_TEST_CASE(the_estimate_agrees_with_the_work) {
    const Document edges = formats::read(test::source_file("data/bracket.step"));
    for (const auto& [degree, tolerance] : {std::pair(1, 1e-5), {2, 1e-8}, {3, 1e-10}}) {
        const Limits limits{degree, true};
        const auto made = summarise(convert(edges, {limits, tolerance})).segments;
        BOOST_TEST(
            detail::estimate_segments(edges, limits, tolerance, 0) == static_cast<double>(made),
            boost::test_tools::tolerance(0.15));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit
