#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include "adapters/support/sample_files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

const IgesEntity line{"110,0.,0.,0.,3.,4.,0.;"};

IgesEntity bezier(int degree) {
    std::string text = fmt::format("126,{0},{0},0,0,1,0", degree);
    for (const char* column : {",0.", ",1.", ",1."}) {
        for (int i = 0; i <= degree; ++i) text += column;
    }
    for (int i = 0; i <= degree; ++i) text += fmt::format(",{}.,{}.,0.", i, i % 2);
    return {text + ",0.,1.,0.,0.,0.;"};
}

std::string without_line(std::string text, std::string_view ending) {
    return text.erase(text.find(ending) + ending.size() - 81, 81);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(iges)

BOOST_AUTO_TEST_CASE(lengths_are_in_millimetres_whatever_the_files_unit) {
    const std::pair<const char*, double> units[] = {
        {"2,2HMM", 1}, {"1,4HINCH", 25.4}, {"6,1HM", 1000}, {"10,2HCM", 10}, {"3,2hft", 304.8}};
    for (const auto& [unit, size] : units)
        BOOST_TEST(total_length(read_bytes(iges_file({line}, unit))) == 5 * size,
                   boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(other_delimiters_and_layouts_give_the_same_curves) {
    const std::string text = iges_file({line, bezier(7)});
    const Document clean = read_bytes(text);
    BOOST_TEST(clean.paths.size() == 2);
    BOOST_TEST(have_same_curves(read_bytes(all_replaced(text, "\n", "")), clean));
    BOOST_TEST(
        have_same_curves(read_bytes(all_replaced(all_replaced(text, ",", "/"), ";", "#")), clean));
    BOOST_TEST(
        have_same_curves(read_bytes(replaced(text, "3.,4.,0.;    ", ".3D1,4E0,0.; ")), clean));
}

BOOST_AUTO_TEST_CASE(names_may_be_latin_1_or_utf_8) {
    const auto file = [](std::string_view name) {
        return iges_file(
            {line, {fmt::format("308,0,{}H{},1,1;", name.size(), name)}, {"408,3,0.,0.,1.;"}});
    };
    BOOST_TEST(read_bytes(file("Tr\xE4ger, 2;")).paths.at(0).part == "Träger, 2;");
    BOOST_TEST(read_bytes(file("歯車")).paths.at(0).part == "歯車");
    // As an editor saves it, which counts characters and not bytes.
    BOOST_TEST(read_bytes(replaced(file("xy"), "2Hxy", "2H歯車")).paths.at(0).part == "歯車");
}

BOOST_AUTO_TEST_CASE(a_file_cut_off_anywhere_is_refused) {
    const std::string text = iges_file({line, bezier(3)});
    for (std::size_t size = 81; size < text.size() - 8; size += 13)
        check_refused(text.substr(0, size), {"cut off", "line"});
    const Document rest = read_bytes(text.substr(0, text.size() - 100), salvage);
    BOOST_TEST(total_length(rest) == 5, boost::test_tools::tolerance(1e-12));
    BOOST_TEST(has_note(rest, {"D3"}));
}

BOOST_AUTO_TEST_CASE(lost_lines_and_missing_entities_are_refused) {
    const std::string text = iges_file({line, bezier(7), line});
    check_refused(without_line(text, "P      3\n"), {"D3", "parameter lines"});
    check_refused(without_line(text, "P      1\n"), {"D1", "parameter lines"});
    check_refused(without_line(text, "D      4\n"), {"D3", "directory"});
    check_refused(without_line(without_line(text, "D      3\n"), "D      4\n"), {"D3", "missing"});
    check_refused(without_line(text, "G      1\n"), {"Global"});
    check_refused(without_line(text, "G      2\n"), {"Global"});
    check_refused(iges_file({line, {"102,2,1,99;"}}), {"D3", "composite", "D99"});
    check_refused(iges_file({line, {"402,2,1,99;", 7}}), {"D3", "group"});
    check_refused(iges_file({{line.parameters, 0, 9}}), {"D1", "D9", "missing"});
    check_refused(replaced(text, "3.,4.,", "3.,x.,"), {"D1", "malformed"});
    check_refused(iges_file({line, {"110,0.,0.,0.,3.;"}}), {"D3", "malformed"});
    check_refused(iges_file({line, {"100,0.,0.,0.,3.,0.;"}}), {"D3", "malformed"});
}

BOOST_AUTO_TEST_CASE(a_curve_that_occt_drops_is_named) {
    check_refused(iges_file({line, bezier(26)}), {"D3", "degree 26"});
    check_refused(iges_file({line, bezier(26), {"102,2,1,3;"}}), {"D3", "degree 26"});
    check_refused(iges_file({line, {"104,0.,0.,0.,0.,0.,0.,0.,0.,0.,0.,0.;", 1}}), {"D3", "conic"});
    const Document rest = read_bytes(iges_file({line, bezier(26)}), salvage);
    BOOST_TEST(rest.paths.size() == 1);
    BOOST_TEST(has_note(rest, {"D3"}));
    BOOST_TEST(
        has_note(read_bytes(iges_file({line, {"110,1.,1.,1.,1.,1.,1.;"}})), {"D3", "no length"}));
    BOOST_TEST(
        has_note(read_bytes(iges_file({line, line, {"412,3,1.,0.,0.,0.,2,2,1.,1.,0.,0,0;"}})),
                 {"D5", "array"}));
}

BOOST_AUTO_TEST_CASE(a_missing_colour_costs_no_curve) {
    const Document document = read_bytes(iges_file({{line.parameters, 0, 0, -99}}));
    BOOST_TEST(document.paths.size() == 1);
    BOOST_TEST(has_note(document, {"warning", "D99"}));
}

BOOST_AUTO_TEST_CASE(cycles_and_endless_copies_are_refused) {
    check_refused(iges_file({line, {"102,2,1,5;"}, {"102,1,3;"}}), {"cycle"});
    check_refused(
        iges_file({{line.parameters, 0, 3}, {"124,1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,0.;", 0, 3}}),
        {"D3", "cycle"});
    std::vector<IgesEntity> copies{line};
    for (int entry = 1; entry < 80; entry += 2)
        copies.push_back({fmt::format("402,2,{0},{0};", entry), 7});
    check_refused(iges_file(copies), {"limit"});
    std::vector<IgesEntity> offsets{line};
    for (int entry = 1; entry < 160; entry += 4) {
        offsets.push_back({fmt::format("102,3,{0},1,{0};", entry)});
        offsets.push_back({fmt::format("130,{},1,0,0,0,1.,0.,0.,0.,0.,0.,1.,0.,1.;", entry + 2)});
    }
    check_refused(iges_file(offsets), {"limit"});
}

BOOST_AUTO_TEST_CASE(a_file_of_points_says_so) {
    check_refused(iges_file({{"116,1.,2.,3.,0;"}, {"116,4.,5.,6.,0;"}}), {"no curves", "2 points"});
}

BOOST_AUTO_TEST_SUITE_END()
