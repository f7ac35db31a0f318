#include <boost/test/unit_test.hpp>

#include <algorithm>

#include "adapters/support/sample_files.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

std::vector<std::string> one_of_each_format() {
    return {read_text(source_file("data/cases/bezier_rational_arc.stp")),
            iges_file({{"110,0.,0.,0.,1.E0,0.,0.;"},
                       {"100,0.,0.,0.,1.,0.,0.,1.;"},
                       {"102,2,1,3;"},
                       {"308,0,3HRod,1,5;"},
                       {"408,7,0.,0.,1.;"}},
                      "1,4HINCH"),
            brep_box(), read_text(source_file("tests/adapters/formats/curve_file/version_1.json"))};
}

/// ASCII text in `width` bytes a character.
std::string widened(std::string_view text, std::size_t width, bool big_endian, bool marked) {
    std::string wide;
    const auto add = [&](char low, char high) {
        std::string character(width, '\0');
        character[0] = low;
        character[1] = high;
        if (big_endian) std::reverse(character.begin(), character.end());
        wide += character;
    };
    if (marked) add('\xFF', '\xFE');
    for (const char c : text) add(c, 0);
    return wide;
}

std::vector<std::string> saved_forms(const std::string& text) {
    std::string lower = text;
    for (char& c : lower) c = static_cast<char>(std::tolower(c));
    const std::string windows = all_replaced(text, "\n", "\r\n");
    const std::size_t half = text.size() / 2;
    return {"\xEF\xBB\xBF" + text,
            widened(windows, 2, false, true),
            widened(text, 2, true, true),
            widened(text, 2, false, false),
            widened(text, 4, false, true),
            windows,
            all_replaced(text, "\n", "\r"),
            all_replaced(text, "\n", "\r\r\n"),
            "\n\n" + all_replaced(text, "\n", "  \n \t\n"),
            lower,
            text + "\x1A",
            text + std::string(500, '\0'),
            text.substr(0, text.find_last_not_of("\n ") + 1),
            gzipped(text),
            gzipped(text.substr(0, half)) + gzipped(text.substr(half)),
            gzipped(gzipped(widened(windows, 2, false, true)))};
}

/// A few bytes changed, or a stretch cut out or copied to another place.
std::string mutated(std::string text, Random& random) {
    const auto below = [&](std::size_t size) {
        return static_cast<std::size_t>(random.uniform(0, double(size)));
    };
    constexpr std::string_view signs = "0123456789-.,;()#'$*[]{}\" \nE";
    for (std::size_t changes = 1 + below(3); changes > 0; --changes) {
        const std::size_t place = below(text.size());
        switch (below(4)) {
            case 0:
                text.erase(place, 1 + below(40));
                break;
            case 1:
                text.insert(place, text.substr(below(text.size()), below(40)));
                break;
            default:
                text[place] = signs[below(signs.size())];
        }
    }
    return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(saved_forms_suite)

BOOST_AUTO_TEST_CASE(every_form_of_every_format_gives_the_clean_files_curves) {
    for (const std::string& text : one_of_each_format()) {
        const Document clean = read_bytes(text);
        int number = 0;
        for (const std::string& form : saved_forms(text)) {
            BOOST_TEST_CONTEXT("form " << number++ << " of " << text.substr(0, 20)) {
                const Document document = read_bytes(form);
                BOOST_TEST(have_same_curves(document, clean));
                BOOST_TEST(document.notes.empty());
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_step_file_may_break_its_lines_anywhere) {
    const std::string text = one_of_each_format()[0];
    const std::string broken =
        replaced(replaced(text, "0.70710", "0.70\r\n710"), "#101,", "/* , */ #1\n01 ,");
    BOOST_TEST(have_same_curves(read_bytes("/* a remark */" + broken), read_bytes(text)));
    BOOST_TEST(have_same_curves(read_bytes(all_replaced(text, "\n", "")), read_bytes(text)));
}

BOOST_AUTO_TEST_CASE(a_curve_file_may_be_latin_1) {
    const Document document =
        read_bytes(replaced(one_of_each_format()[3], "loop", "Tr\xE4ger \x80 für"));
    BOOST_TEST(document.paths.at(1).name == "Träger € für");
    BOOST_TEST(has_note(document, {"Latin-1"}));
}

BOOST_AUTO_TEST_CASE(what_is_no_cad_file_is_said_to_be_what_it_is) {
    check_refused("", {"empty"});
    check_refused("\xEF\xBB\xBF \r\n", {"empty"});
    check_refused("\n<!DOCTYPE html>\n<html><body><pre>ISO-10303-21;</pre>", {"web page"});
    check_refused("version https://git-lfs.github.com/spec/v1\n", {"Git LFS"});
    check_refused("solid cube\n facet normal 0 0 1\n", {"STL"});
    check_refused("404: Not Found\n", {"not a STEP", "404: Not Found"});
    const Scratch scratch;
    BOOST_CHECK_THROW(formats::read(scratch / "absent.step"), FileError);
    BOOST_CHECK_THROW(formats::read(scratch.folder()), FileError);
}

BOOST_AUTO_TEST_CASE(damaged_and_swollen_packing_is_refused) {
    std::string packed = gzipped(one_of_each_format()[0]);
    check_refused(packed.substr(0, packed.size() - 3), {"gzip", "cut off"});
    check_refused(gzipped(gzipped(gzipped(gzipped(packed)))), {"packed more than"});
    packed[packed.size() - 6] ^= 1;
    check_refused(packed, {"gzip", "damaged"});
    std::string swollen;
    const std::string megabyte = gzipped(std::string(1 << 20, ' '));
    for (int i = 0; i < 300; ++i) swollen += megabyte;
    check_refused(swollen, {"limit"});
}

BOOST_AUTO_TEST_CASE(mutated_files_are_read_or_refused_in_one_line) {
    Random random(7);
    std::vector<std::string> samples = one_of_each_format();
    samples.push_back(read_text(source_file("data/plate.step")));
    for (const std::string& text : samples) {
        int refused = 0;
        const int trials = text.size() < 10'000 ? 200 : 30;
        for (int trial = 0; trial < trials; ++trial) {
            try {
                read_bytes(mutated(text, random), {.salvage = trial % 2 == 0});
            } catch (const FileError& error) {
                BOOST_TEST(std::string_view(error.what()).find('\n') == std::string_view::npos);
                ++refused;
            }
        }
        BOOST_TEST((0 < refused && refused < trials));
    }
}

BOOST_AUTO_TEST_SUITE_END()
