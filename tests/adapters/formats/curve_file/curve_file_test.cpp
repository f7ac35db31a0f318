#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <limits>

#include "adapters/support/sample_files.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

const std::string segment = R"({"points": [[0, 0], [3, 4]]})";

/// A sound path, and then one of these segments.
std::string file_of(std::string_view segments) {
    return fmt::format(R"({{"paths": [{{"segments": [{}]}}, {{"segments": [{}]}}]}})", segment,
                       segments);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(curve_file)

// Every later release must open this file.
BOOST_AUTO_TEST_CASE(a_file_of_version_1_is_read) {
    const std::filesystem::path file =
        source_file("tests/adapters/formats/curve_file/version_1.json");
    const Document document = formats::read(file, {.unit = Unit::centimetre});
    BOOST_TEST_REQUIRE(document.paths.size() == 3);
    const NamedPath& arc = document.paths[0];
    BOOST_TEST((std::get<Path3>(arc.path) ==
                Path3(Curve3({{1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, {1, std::sqrt(0.5), 1}))));
    BOOST_TEST((arc.name == "bracket/edge 7" && arc.part == "bracket" && arc.source == "circle" &&
                !arc.closed));
    const NamedPath& loop = document.paths[1];
    BOOST_TEST((loop.closed && loop.deviation == 0.0005 &&
                std::get<Path2>(loop.path).interval().start == -1));
    BOOST_TEST((std::get<Path2>(document.paths[2].path) ==
                Path2(Curve2({{2, 0}, {3, 3}, {4, 1}}, {}, {2, 4}))));

    const Document in_millimetres = formats::read(file);
    BOOST_TEST(in_space(in_millimetres.paths[0].path).start()[0] == 10);
    BOOST_TEST(in_millimetres.paths[1].deviation == 0.005);
}

BOOST_AUTO_TEST_CASE(only_paths_segments_and_points_are_needed) {
    const Document document = read_bytes(file_of(segment + ',' + segment), {.unit = Unit::inch});
    BOOST_TEST((document.unit == Unit::inch));
    const Path2& path = std::get<Path2>(document.paths.at(1).path);
    BOOST_TEST((path.segments().at(1) == Curve2({{0, 0}, {3, 4}}, {}, {1, 2})));
}

BOOST_AUTO_TEST_CASE(unknown_keys_nulls_and_comments_are_passed_over) {
    const Document document = read_bytes(R"(// by hand
        {"extra": {"paths": [{"segments": [1]}]}, "paths": [{"colour": [{"a": 1}], "name": null,
         "segments": [{"weights": null, "id": {"segments": [2]}, "points": [[0, 0], [3, 4]]}], "tags": [[1]]}]})");
    BOOST_TEST(total_length(document) == 5, boost::test_tools::tolerance(1e-12));
    BOOST_TEST(read_bytes(R"({"paths": []})").paths.empty());
}

BOOST_AUTO_TEST_CASE(everything_reads_back_to_the_bit) {
    using Limits = std::numeric_limits<double>;
    Random random(1);
    Document document{
        .paths = {{Path2(Curve2(
                       {{-0.0, Limits::denorm_min()}, {1e22, Limits::max()}, {0x1p63, -0x1p64}})),
                   "<a & \"b\">\n\\ 歯車", "line", 1e-7, true, "part"}},
        .unit = Unit::foot};
    for (int degree = 0; degree < 40; ++degree) {
        document.paths.push_back(
            {Path3(random.curve<3>(degree, degree % 2 == 0, {random.uniform(), 7}))});
    }
    const std::string text = formats::to_curve_file(document);
    const Document back = read_bytes(text, {.unit = Unit::foot});
    BOOST_TEST(have_same_curves(back, document));
    BOOST_TEST(std::signbit(std::get<Path2>(back.paths[0].path).start()[0]));
    BOOST_TEST(back.paths[0].name == document.paths[0].name);
    BOOST_TEST(formats::to_curve_file(back) == text);
}

BOOST_AUTO_TEST_CASE(an_error_names_the_path_and_the_segment) {
    check_refused(file_of(segment + R"(, {"points": [[0, 0], [1, 1, 1]]})"),
                  {"path 1, segment 1", "point 1"});
    check_refused(file_of(segment + R"(, {"points": [[0, 0, 0]]})"),
                  {"path 1, segment 1", "two coordinates"});
    check_refused(file_of(R"({"points": [[0, "1"]]})"), {"path 1, segment 0", "point 0"});
    check_refused(file_of(R"({"points": [[0, 0], [1, 1]], "weights": [1, 0]})"),
                  {"path 1, segment 0", "weight"});
    check_refused(file_of(R"({"points": [[0, 0]], "interval": [1, 1]})"),
                  {"path 1, segment 0", "interval"});
    check_refused(file_of(segment + R"(, {"points": [[0, 0]], "interval": [5, 6]})"),
                  {"path 1", "segment 1"});
    check_refused(file_of(R"({"values": []})"), {"path 1, segment 0"});
    check_refused(file_of("7"), {"path 1, segment 0", "points"});
    check_refused(file_of(""), {"path 1", "segments"});
    check_refused(R"({"paths": [3]})", {"path 0", "segments"});
    check_refused(replaced(file_of(segment), R"({"segments")", R"({"closed": "yes", "segments")"),
                  {"path 0", "closed"});
}

BOOST_AUTO_TEST_CASE(other_json_and_newer_versions_are_refused) {
    check_refused(R"({"paths": [{"arcs": []}], "version": 2})", {"version 2", "newer"});
    check_refused(R"({"format": "geojson", "paths": []})", {"format"});
    check_refused(R"({"unit": "furlong", "paths": []})", {"furlong"});
    check_refused(R"({"name": "package"})", {"paths"});
    check_refused(R"({"paths": {"a": 1}})", {"paths"});
    check_refused(file_of(R"({"points": [[0, 1e999]]})"), {"1e999"});
    check_refused("{\"paths\": [\n{\"segments\" []}]}", {"line 2"});
    check_refused(file_of(segment).substr(0, 70), {"cut off", "after 1 path"});
}

BOOST_AUTO_TEST_CASE(limits_are_kept) {
    check_refused(R"({"paths": )" + std::string(1'000'000, '['), {"nest"});
    std::string points = "[0, 0]";
    for (int i = 0; i <= max_degree; ++i) points += ", [0, 0]";
    check_refused(file_of(R"({"points": [)" + points + "]}"),
                  {"path 1, segment 0", std::to_string(max_degree)});
}

BOOST_AUTO_TEST_CASE(a_salvage_keeps_the_sound_paths) {
    for (const std::string& text : {file_of("7"), file_of(segment).substr(0, 70)}) {
        const Document document = read_bytes(text, salvage);
        BOOST_TEST(document.paths.size() == 1);
        BOOST_TEST(document.notes.size() == 1);
    }
}

BOOST_AUTO_TEST_SUITE_END()
