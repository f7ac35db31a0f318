#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <array>
#include <utility>

#include "adapters/formats/dxf/dxf_samples.hpp"
#include "adapters/support/constructions.hpp"
#include "adapters/support/sample_files.hpp"
#include "formats/dxf/dxf.hpp"

namespace bezkit::test::dxf {
namespace {

/// Checks that the entity is refused, and that a salvage keeps the lines before and after it.
void check_damage(std::string_view entity, std::string_view cause) {
    const std::string file = file_of(fmt::format("{0} {1} {0}", unit_line, entity));
    check_refused(file, {"E1 at line", cause});
    const Document rest = read_bytes(file, salvage);
    BOOST_TEST((rest.paths.size() == 2 && has_note(rest, {"not read", cause})), cause);
}

std::string with_value_replaced(std::string groups, Random& random) {
    constexpr std::array values{"0",     "-1",    "1",      "2",      "16",     "360",
                                "1e308", "1e150", "1e-320", "1e-160", "nan",    "",
                                "32767", "pair",  "VERTEX", "ENDBLK", "SPLINE", "2147483647"};
    const std::size_t start =
        groups.rfind('=', 2 + pick(random, static_cast<int>(groups.size()))) + 1;
    return groups.replace(start, groups.find(' ', start) - start,
                          values.at(pick(random, values.size())));
}

std::string with_bytes_changed(std::string bytes, Random& random) {
    const auto place = [&] { return pick(random, static_cast<int>(bytes.size())); };
    const int kind = pick(random, 3);
    if (kind == 0) bytes[place()] = static_cast<char>(pick(random, 256));
    if (kind == 1) bytes.erase(place(), pick(random, 30));
    if (kind == 2) bytes.insert(place(), bytes.substr(place(), 40));
    return bytes;
}

std::string mutated_assortment(unsigned seed) {
    Random random(seed);
    const std::string groups = groups_of(assortment());
    if (seed % 2 == 0)
        return as_text(with_value_replaced(with_value_replaced(groups, random), random));
    return with_bytes_changed(
        seed % 4 == 1 ? as_text(groups) : as_binary(groups, CodeSize::two_bytes), random);
}

/// The number of paths, or 0 if the reader itself throws Unreadable. Any other exception passes.
std::size_t count_paths(const std::string& bytes, bool salvaging) {
    formats::detail::Findings findings(salvaging);
    try {
        return formats::detail::read_dxf({bytes, {}}, {{}, {}, {}, findings}).paths.size();
    } catch (const formats::detail::Unreadable&) {
        return 0;
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_damage)

BOOST_AUTO_TEST_CASE(a_message_names_the_entity_and_the_line_or_byte_of_its_fault) {
    const std::string groups = "0=SECTION 2=ENTITIES 0=LINE 5=2f 10=nan 20=0 11=1 21=1 0=EOF";
    check_refused(as_text(groups), {"LINE 2F at line 10 has \"nan\" in group 10"});
    check_refused(as_binary(groups, CodeSize::one_byte), {"LINE 2F at byte 51 has nan"});
}

BOOST_AUTO_TEST_CASE(malformed_numbers_and_missing_coordinates) {
    for (const char* value : {"inf", "1e999", "1.#QNAN", "1.2.3", "0x10", ""})
        check_damage(fmt::format("0=CIRCLE 5=E1 10=0 20={} 40=1.5", value), "not a finite number");
    check_damage("0=CIRCLE 5=E1 10=0 20=0 40=1,5", "decimal comma");
    check_damage("0=LINE 5=E1 10=0 20=0 11=1", "lacks group 21");
    check_damage("0=LINE 5=E1 10=0 20=0 11=1 21=1 10=2 20=2 11=3 21=3", "more than once");
    check_damage("0=LINE 5=E1 10=-1e308 20=0 11=1e308 21=0", "overflow");
    check_damage("0=ELLIPSE 5=E1 10=0 20=0 11=0 21=0 31=1 40=1", "major axis");
    check_damage("0=LWPOLYLINE 5=E1 10=0 10=1 20=1", "lacks a point's group 20");
    check_damage("0=LWPOLYLINE 5=E1 10=0 20=0 20=1", "lacks a point's group 10");
    check_damage("0=LWPOLYLINE 5=E1 90=2000000000 10=0 20=0 10=1 20=1", "only 2 of its");
    check_damage("0=LWPOLYLINE 5=E1 70=0.5 10=0 20=0 10=1 20=1", "not an integer");
    check_damage("0=LWPOLYLINE 5=E1 10=0 20=0 42=1e308 10=9 20=9", "describes no curve");
    check_damage("0=POLYLINE 5=E1 0=VERTEX 5=E2 10=0 0=VERTEX 10=1 20=1 0=SEQEND", "VERTEX E2");
    check_damage("0=VERTEX 5=E1 10=0 20=0", "in no POLYLINE");
}

BOOST_AUTO_TEST_CASE(splines_whose_data_do_not_fit) {
    const std::string start = "0=SPLINE 5=E1 10=0 20=0 10=1 20=1 ";
    check_damage(start + "71=1 40=0 40=0 40=1", "need 4 knots");
    check_damage(start + "71=1 40=0 40=2 40=1 40=3", "knots decrease");
    check_damage(start + "71=1 41=1 41=0", "positive weight");
    check_damage(start + "71=1 73=3", "only 2 of its 3 control points");
    check_damage(start + "71=3", "too few");
    check_damage(start + "71=26", "degree 26");
}

BOOST_AUTO_TEST_CASE(the_same_faults_outside_the_drawn_geometry_are_warnings) {
    const std::string bad_circle = "0=CIRCLE 10=0 20=0 40=1,5 ";
    const std::string line(unit_line);
    for (const Sections& sections : std::initializer_list<Sections>{
             {.header = "9=$EXTMIN 10=1,5", .entities = line},
             {.layers = "0=LAYER 2=a 62=1,5", .entities = line},
             {.blocks = block("unused", bad_circle), .entities = line},
             {.layers = "0=LAYER 2=a 70=1", .entities = line + bad_circle + "8=a"},
             {.entities = line + bad_circle + "67=1"},
             {.entities = line + "0=TEXT 10=1,5"},
             {.entities = line + "48=1,5"}}) {
        const Document document = read_bytes(as_text(groups_of(sections)));
        BOOST_TEST(
            (document.paths.size() == 1 && has_note(document, {"warning", "decimal comma"})));
    }
}

BOOST_AUTO_TEST_CASE(a_salvage_finds_the_next_entity_after_a_lost_line) {
    const std::string text = as_text(groups_of(assortment()));
    for (const auto& [old, rest] : {std::pair(" 21\n4\n 31", " 21\n 31"), {"B7\n 10\n", "B7\n"}}) {
        check_refused(replaced(text, old, rest), {"where a group code should be"});
        BOOST_TEST(read_bytes(replaced(text, old, rest), salvage).paths.size() == 8);
    }
}

BOOST_AUTO_TEST_CASE(a_salvage_does_not_place_a_block_that_lost_its_base_point) {
    const std::string text = replaced(as_text(groups_of(assortment())), "hole\n", "hole\n?\n");
    BOOST_TEST(read_bytes(text, salvage).paths.size() == 7);
}

BOOST_AUTO_TEST_CASE(a_file_cut_off_anywhere_is_refused_and_a_salvage_keeps_only_whole_entities) {
    const std::string groups = groups_of(assortment());
    for (const std::string& file : {as_text(groups), as_binary(groups, CodeSize::two_bytes)}) {
        const Document whole = read_bytes(file);
        for (std::size_t size = 30; size + 1 < file.size(); size += 3) {
            check_refused(file.substr(0, size), {"cut off"});
            if (size < file.find("ARC")) continue;
            const Document rest = read_bytes(file.substr(0, size), salvage);
            BOOST_TEST((rest.paths.back().path == whole.paths.at(rest.paths.size() - 1).path));
        }
    }
}

BOOST_AUTO_TEST_CASE(mutants_are_read_or_refused) {
    int refused = 0;
    for (unsigned seed = 0; seed < 2000; ++seed) {
        const std::string bytes = mutated_assortment(seed);
        const std::size_t paths = count_paths(bytes, false);
        const std::size_t salvaged = count_paths(bytes, true);
        BOOST_TEST((paths == 0 || paths == salvaged), "seed " << seed);
        refused += paths == 0;
    }
    BOOST_TEST((refused > 200 && refused < 1800));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit::test::dxf
