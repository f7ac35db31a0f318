#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <sstream>
#include <utility>

#include "adapters/formats/dxf/dxf_samples.hpp"
#include "adapters/support/sample_files.hpp"
#include "formats/dxf/dxf.hpp"
#include "text/ascii.hpp"

namespace bezkit::test::dxf {
namespace {

Document line_with(const std::string& header, std::string_view layer = "0",
                   const formats::ReadOptions& options = {}) {
    const std::string line = fmt::format("{} 8={}", unit_line, layer);
    return read_bytes(as_text(groups_of({.header = header, .entities = line})), options);
}

std::string part_named(std::string_view layer, std::string_view code_page = "ANSI_1252",
                       std::string_view release = "AC1015") {
    const Document document = line_with(
        fmt::format("9=$ACADVER 1={} 9=$DWGCODEPAGE 3={} 9=$INSUNITS 70=4", release, code_page),
        layer);
    BOOST_TEST(document.notes.empty());
    return document.paths.at(0).part;
}

double end_of_line(const Document& document) {
    return in_space(document.paths.at(0).path).end()[0];
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_file)

BOOST_AUTO_TEST_CASE(every_way_of_saving_gives_the_same) {
    const std::string groups = groups_of(assortment());
    const std::string text = as_text(groups);
    const Document plain = read_bytes(text);
    BOOST_TEST(plain.paths.size() == 9);
    std::string wide = "\xFF\xFE";
    for (const char c : text) wide += {c, '\0'};
    for (const std::string& bytes :
         {as_binary(groups, CodeSize::one_byte), as_binary(groups, CodeSize::two_bytes), wide,
          gzipped(text), all_replaced(text, "\n", "\r\n"), all_replaced(text, "\n", "\r"),
          all_replaced(text, "\n", "\r\r\n"), all_replaced(text, "\n", "\n\n"),
          all_replaced(text, "\n", " \t\n"), all_replaced(text, "LINE", "line"),
          formats::detail::to_upper(text), text.substr(0, text.size() - 1) + "\x1A",
          text + std::string(99, '\0'), "\xEF\xBB\xBF\n\n999\nby hand\n999\n\n" + text,
          replaced(text, "\n0.5\n", "\n+5.D-1\n"), replaced(text, " 11\n", "999\n0\n 11\n")}) {
        const Document document = read_bytes(bytes);
        BOOST_TEST(have_same_curves(document, plain));
        BOOST_TEST(document.notes == plain.notes);
    }
}

BOOST_AUTO_TEST_CASE(a_stray_blank_line_is_told_from_an_empty_value) {
    const std::string text = as_text(groups_of(assortment()));
    const Document plain = read_bytes(text);
    for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1)) {
        const Document document = read_bytes(std::string(text).insert(at, 1, '\n'));
        BOOST_TEST((have_same_curves(document, plain) && document.notes == plain.notes), at);
    }
}

BOOST_AUTO_TEST_CASE(only_entities_and_the_end_mark_are_needed) {
    for (const char* start : {"0=SECTION 2=ENTITIES", "0=section 2=entities", ""})
        BOOST_TEST(end_of_line(read_bytes(as_text(fmt::format("{}{}0=eof", start, unit_line)))) ==
                   1);
}

BOOST_AUTO_TEST_CASE(columns_of_numbers_are_not_claimed) {
    for (const char* text : {"", "0\n", "0\n1\n2\n3\n", "999\n0\n0\n0\n", "0\nx\n", "0 0\n1 1\n"})
        BOOST_TEST((formats::detail::match_dxf(text) == formats::detail::Match::none));
}

BOOST_AUTO_TEST_CASE(the_unit_is_the_files_or_else_assumed_with_a_note) {
    constexpr std::pair<int, double> units[] = {
        {1, 25.4}, {2, 304.8},  {3, 5280 * 304.8}, {4, 1},     {5, 10},   {6, 1000},
        {7, 1e6},  {9, 0.0254}, {10, 3 * 304.8},   {13, 1e-3}, {14, 100}, {21, 304.8006096012192}};
    for (const auto& [code, length] : units) {
        const Document document = line_with(fmt::format("9=$INSUNITS 70={}", code));
        BOOST_TEST(end_of_line(document) == length, boost::test_tools::tolerance(1e-15));
        BOOST_TEST(document.notes.empty());
    }
    BOOST_TEST(end_of_line(line_with("9=$INSUNITS 70=14", "0", {.unit = Unit::metre})) == 0.1);
    for (const char* header : {"", "9=$INSUNITS 70=0 9=$MEASUREMENT 70=1"}) {
        const Document document = line_with(header, "0", {.unit = Unit::inch});
        BOOST_TEST((end_of_line(document) == 1 && has_note(document, {"no unit", "assumed"})));
    }
    for (const char* header : {"9=$INSUNITS 70=25", "9=$INSUNITS 70=mm"})
        check_refused(as_text(groups_of({.header = header})), {"$INSUNITS at line 8"});
}

BOOST_AUTO_TEST_CASE(names_are_decoded_by_code_page_and_release) {
    BOOST_TEST(part_named("Ma\xDF") == "Maß");
    BOOST_TEST(part_named("\xD1\xEB\xEE\xE9", "ansi_1251") == "Слой");
    BOOST_TEST(part_named("\xE0\xE1", "ANSI_1255") == "אב");
    BOOST_TEST(part_named("Ma\xE1", "DOS850") == "Maß");
    BOOST_TEST(part_named("\x95\x5CU+0041", "ANSI_932") == "表U+0041");
    BOOST_TEST(part_named("Слой", "ANSI_1252", "AC1021") == "Слой");
    BOOST_TEST(part_named("Maß") == "Maß");
    for (const char* header : {"", "9=$DWGCODEPAGE 3=ANSI_7", "9=$ACADVER 1=AC1032"}) {
        const Document guessed = line_with(header, "Ma\xDF");
        BOOST_TEST((guessed.paths.at(0).part == "Maß" && has_note(guessed, {"Latin-1"})));
    }
}

BOOST_AUTO_TEST_CASE(escapes_in_names_are_decoded) {
    BOOST_TEST(part_named("\\U+00e9\\U+D83D\\U+DE00") == "é😀");
    BOOST_TEST(part_named("\\M+1955C\\M+5B1ED") == "表表");
    BOOST_TEST(part_named("a^~b^Ic") == "a^b\tc");
    BOOST_TEST(part_named("\\U+D83D\\U+12\\M+9AAAA^") == "\\U+D83D\\U+12\\M+9AAAA^");
}

BOOST_AUTO_TEST_CASE(parts_come_back_from_our_own_files) {
    Document written;
    for (const std::string& part : std::initializer_list<std::string>{
             "", "0", "a/b", "a:b", "Écrou", "éCROU", " two\nlines^ \\U+0041 ",
             std::string(254, 'x') + "^" + std::string(300, 'y')}) {
        const auto y = static_cast<double>(written.paths.size());
        written.paths.push_back({.path = Path2(Curve2({{0, y}, {1, y}})), .part = part});
    }
    std::ostringstream file;
    formats::detail::write_dxf(written, {}, file);
    const Document read = read_bytes(file.str());
    BOOST_TEST((read.paths.size() == written.paths.size() && read.notes.empty()));
    for (const NamedPath& named : read.paths) {
        const auto index = static_cast<std::size_t>(in_space(named.path).start()[1]);
        BOOST_TEST(named.part == written.paths.at(index).part);
    }
    // This layer has a description that is no part's name.
    BOOST_TEST(read_bytes(as_text(groups_of(assortment()))).paths.at(0).part == "Cut");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit::test::dxf
