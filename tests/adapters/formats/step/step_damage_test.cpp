#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

const std::string two_lines =
    step_curves("#12,#13", "#12=POLYLINE('',(#100,#101));\n#13=POLYLINE('',(#101,#102));" +
                               step_points(100, {"0.,0.,0.", "1.,0.,0.", "1.,2.,0."}));

std::string with(std::string_view entities) {
    return replaced(two_lines, "ENDSEC;\nEND", std::string(entities) + "\nENDSEC;\nEND");
}

std::string plate() {
    return read_text(source_file("data/plate.step"));
}

/// Takes out the first entity of this type, and gives its number.
std::string erase_first(std::string& text, std::string_view type) {
    const std::size_t start = text.rfind('#', text.find("= " + std::string(type) + '('));
    std::string number = text.substr(start, text.find(' ', start) - start);
    text.erase(start, text.find(';', start) + 1 - start);
    return number;
}

/// Levels of sets, each of which holds the next `copies` times, down to a line.
std::string nested_sets(int levels, int copies) {
    std::string text;
    for (int level = 0; level < levels; ++level) {
        std::string list = fmt::format("#{}", level + 1 < levels ? 1001 + level : 12);
        for (int i = 1; i < copies; ++i) list += ',' + list.substr(0, list.find(','));
        text += fmt::format("#{}=GEOMETRIC_SET('',({}));\n", 1000 + level, list);
    }
    return replaced(with(text), "(#12,#13)", "(#1000)");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(step_damage)

BOOST_AUTO_TEST_CASE(a_file_cut_off_anywhere_is_refused) {
    for (std::size_t size = 13; size < two_lines.size() - 2; size += 7)
        check_refused(two_lines.substr(0, size), {"cut off", "line"});
    check_refused(two_lines.substr(0, two_lines.find("#101=") + 9), {"cut off", "in #101"});
}

BOOST_AUTO_TEST_CASE(a_missing_entity_is_named_with_its_user) {
    for (const char* type : {"CARTESIAN_POINT", "LINE", "CIRCLE", "B_SPLINE_CURVE_WITH_KNOTS",
                             "EDGE_CURVE", "PLANE", "ADVANCED_FACE", "MANIFOLD_SOLID_BREP"}) {
        std::string text = plate();
        const std::string number = erase_first(text, type);
        check_refused(text, {"refers to " + number + ',', "missing", "line"});
    }
}

BOOST_AUTO_TEST_CASE(malformed_geometry_is_refused) {
    check_refused(replaced(two_lines, "1.,2.,0.", "1.,2x,0."), {"#102", "2X"});
    check_refused(replaced(two_lines, "1.,2.,0.", "1.,1.E999,0."), {"#102", "finite"});
    check_refused(replaced(two_lines, "1.,2.,0.", "1.,'2',0."), {"#102", "malformed"});
    check_refused(replaced(two_lines, "1.,2.,0.", "1,0,2,5,0,0"), {"#102", "decimal comma"});
    check_refused(replaced(two_lines, "(#101,#102)", "(#101,#7)"), {"#13", "malformed"});
    check_refused(replaced(two_lines, "(#101,#102));", "(#101,#102);"), {"#13", "malformed"});
    check_refused(with("#102=CARTESIAN_POINT('',(9.,9.,9.));"), {"#102", "defined again"});
    check_refused(with("<<<<<<< HEAD"), {"line", "<<<<<<<"});
    check_refused(two_lines + two_lines, {"second STEP file"});
}

BOOST_AUTO_TEST_CASE(a_flaw_outside_the_geometry_is_a_warning) {
    const std::pair<std::string, std::string_view> flawed[] = {
        {with("#50=STYLED_ITEM('',(#51),#12);"), "#51"},
        {with("#50=COLOUR_RGB('red',1.,,(0.);"), "#50"},
        {with("#50=APPROVAL(#51,''); #51=APPROVAL(#50,'');"), "cycle"},
        {with("#102=CARTESIAN_POINT('',(1.,2.,0.));"), "repeated"},
        {replaced(two_lines, "#8=", "#88="), "#8"},
        {replaced(two_lines, "#6=", "#66="), "#6"},
    };
    for (const auto& [text, word] : flawed) {
        const Document document = read_bytes(text);
        BOOST_TEST(total_length(document) == 3, boost::test_tools::tolerance(1e-12));
        BOOST_TEST(has_note(document, {"warning", word}), word);
    }
    BOOST_TEST(read_bytes(replaced(two_lines, "FILE_NAME('curve'", "FILE_NAME(('it's DATA; C:\\"))
                   .paths.size() == 2);
}

BOOST_AUTO_TEST_CASE(limits_are_kept) {
    check_refused(replaced(two_lines, "1.,2.,0.", std::string(100'000, '(')), {"#102", "nest"});
    check_refused(replaced(two_lines, "POLYLINE('',(#101,#102))",
                           "TRIMMED_CURVE('',#13,(#100),(#101),.T.,.CARTESIAN.)"),
                  {"#13", "cycle"});
    BOOST_TEST(read_bytes(nested_sets(50, 1)).paths.size() == 1);
    check_refused(nested_sets(20'000, 1), {"deeper than the limit"});
    check_refused(nested_sets(40, 3), {"more than the limit"});
    check_refused(with("#50=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#5,#5,$);"), {"#5 ", "cycle"});
}

BOOST_AUTO_TEST_CASE(a_salvage_takes_the_rest_and_lists_the_loss) {
    const Document lines = read_bytes(replaced(two_lines, "#100=", "#99="), salvage);
    BOOST_TEST(total_length(lines) == 2, boost::test_tools::tolerance(1e-12));
    BOOST_TEST(has_note(lines, {"#12", "#100"}));

    const Document whole = read_bytes(plate());
    std::string text = plate();
    const std::string circle = erase_first(text, "CIRCLE");
    const Document rest = read_bytes(text, salvage);
    BOOST_TEST(rest.paths.size() == whole.paths.size() - 1);
    BOOST_TEST(has_note(rest, {circle}));
}

BOOST_AUTO_TEST_CASE(a_salvage_finds_the_edges_of_a_cut_off_solid) {
    const std::string text = plate();
    const std::size_t edges = read_bytes(text).paths.size();
    const Document half = read_bytes(text.substr(0, text.size() / 2), salvage);
    BOOST_TEST(half.paths.size() > edges / 4);
    BOOST_TEST(half.paths.size() < edges);
    BOOST_TEST(has_note(half, {"cut off"}));
    BOOST_TEST(has_note(half, {"millimetres"}));
    BOOST_TEST(read_bytes(text.substr(0, text.rfind("ENDSEC")), salvage).paths.size() == edges);
}

BOOST_AUTO_TEST_SUITE_END()
