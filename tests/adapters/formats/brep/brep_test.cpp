#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include "adapters/support/sample_files.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

std::string offset_curve() {
    return read_text(source_file("data/cases/offset_curve.brep"));
}

/// Levels of compounds, each of which holds the one before `copies` times.
std::string nested_compounds(int levels, int copies) {
    std::string text = brep_box();
    text.erase(text.find("TShapes"));
    text += fmt::format("TShapes {}\nCo\n\n1100000\n*\n", levels);
    for (int number = levels; number > 1; --number) {
        text += "Co\n\n1100000\n";
        for (int i = 0; i < copies; ++i) text += fmt::format("+{} 0 ", number);
        text += "*\n";
    }
    return text + "\n+1 0\n";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(brep)

BOOST_AUTO_TEST_CASE(text_with_or_without_draws_line_and_binary_agree) {
    const Document box = read_bytes(brep_box());
    BOOST_TEST(total_length(box) == 24, boost::test_tools::tolerance(1e-12));
    BOOST_TEST(have_same_curves(read_bytes("DBRep_DrawableShape\n" + brep_box()), box));
    BOOST_TEST(have_same_curves(read_bytes(brep_box(true)), box));
    BOOST_TEST(have_same_curves(read_bytes(gzipped(brep_box(true))), box));
}

BOOST_AUTO_TEST_CASE(a_file_cut_off_anywhere_is_refused) {
    const std::string text = brep_box();
    for (std::size_t size = 45; size < text.rfind("+1") + 3; size += 17)
        check_refused(text.substr(0, size), {"line"});
    const std::string binary = brep_box(true);
    for (std::size_t size = 45; size < binary.size(); size += 97)
        check_refused(binary.substr(0, size), {"cut off"});
    const Document rest = read_bytes(text.substr(0, text.rfind("\nEd")), salvage);
    BOOST_TEST(rest.paths.size() == 11);
    BOOST_TEST(has_note(rest, {"cut off"}));
}

BOOST_AUTO_TEST_CASE(wrong_words_and_indices_are_refused) {
    check_refused(replaced(offset_curve(), "3 2 0", "3 2,5 0"), {"line 9", "2,5"});
    check_refused(replaced(offset_curve(), "3 2 0", "3 nan 0"), {"line 9", "nan"});
    check_refused(replaced(offset_curve(), "1  1 0 0 1", "1  2 0 0 1"), {"number of a curve"});
    check_refused(replaced(offset_curve(), "+3 0", "+4 0"), {"number of a shape"});
    check_refused(replaced(offset_curve(), "+3 0", "+1 0"), {"number of a shape"});
    check_refused(replaced(offset_curve(), "+3 0", "+3 1"), {"number of a location"});
    check_refused(replaced(offset_curve(), "6 0 3 0 0 0  1 2 0  3 2 0  4 0 0", "6 0 0 0 0 0"),
                  {"curve 1", "line 7"});
    check_refused(replaced(offset_curve(), "V3", "V9"), {"version"});
}

BOOST_AUTO_TEST_CASE(limits_are_kept) {
    check_refused(nested_compounds(50, 1), {"no curves"});
    check_refused(nested_compounds(100'000, 1), {"deeper than the limit"});
    check_refused(nested_compounds(50, 2), {"more than the limit"});
}

BOOST_AUTO_TEST_SUITE_END()
