#include "adapters/formats/dxf/dxf_samples.hpp"

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <sstream>
#include <utility>
#include <vector>

#include "adapters/support/sample_files.hpp"

namespace bezkit::test::dxf {
namespace {

std::vector<std::pair<int, std::string>> codes_and_values(std::string_view groups) {
    std::vector<std::pair<int, std::string>> pairs;
    std::istringstream words{std::string(groups)};
    for (std::string word; words >> word;) {
        std::ranges::replace(word, '~', ' ');
        pairs.emplace_back(std::stoi(word), word.substr(word.find('=') + 1));
    }
    return pairs;
}

std::string little_endian(std::uint64_t value, int size) {
    std::string bytes;
    for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
    return bytes;
}

/// For the codes that the tests use.
std::string binary_value(int code, const std::string& value) {
    if ((code >= 10 && code < 60) || (code >= 210 && code < 240))
        return little_endian(std::bit_cast<std::uint64_t>(std::stod(value)), 8);
    if (code >= 60 && code < 80) return little_endian(std::stoll(value), 2);
    if ((code >= 90 && code < 100) || code == 1071) return little_endian(std::stoll(value), 4);
    if (code == 160) return little_endian(std::stoll(value), 8);
    if (code == 290) return little_endian(std::stoll(value), 1);
    if (code == 310) return little_endian(value.size(), 1) + value;
    return value + '\0';
}

}  // namespace

std::string groups_of(const Sections& sections) {
    return fmt::format(
        "0=SECTION 2=HEADER {} 0=ENDSEC 0=SECTION 2=TABLES 0=TABLE 2=LAYER {} 0=ENDTAB 0=ENDSEC "
        "0=SECTION 2=BLOCKS {} 0=ENDSEC 0=SECTION 2=ENTITIES {} 0=ENDSEC 0=EOF",
        sections.header, sections.layers, sections.blocks, sections.entities);
}

std::string block(std::string_view name, std::string_view entities) {
    return fmt::format(" 0=BLOCK 2={} 10=0 20=0 {} 0=ENDBLK ", name, entities);
}

std::string as_text(std::string_view groups) {
    std::string text;
    for (const auto& [code, value] : codes_and_values(groups))
        text += fmt::format("{:3}\n{}\n", code, value);
    return text;
}

std::string as_binary(std::string_view groups, CodeSize size) {
    std::string bytes("AutoCAD Binary DXF\r\n\x1A\0", 22);
    for (const auto& [code, value] : codes_and_values(groups)) {
        if (size == CodeSize::one_byte && code >= 255) bytes += '\xFF';
        bytes += little_endian(code, size == CodeSize::one_byte && code < 255 ? 1 : 2);
        bytes += binary_value(code, value);
    }
    return bytes;
}

std::string file_of(std::string_view entities, std::string_view blocks) {
    return as_text(groups_of({.blocks = std::string(blocks), .entities = std::string(entities)}));
}

Sections assortment() {
    return {.header = "9=$ACADVER 1=AC1015 9=$DWGCODEPAGE 3=ANSI_1252 9=$MENU 1= 9=$INSUNITS 70=4",
            .layers = "0=LAYER 2=Cut 70=0 62=7 290=1 1001=AcAecLayerStandard 1000= 1000=M\\U+00E9",
            .blocks = block("hole", "0=CIRCLE 5=A1 10=1 20=2 40=0.5") +
                      block("pair", "0=INSERT 5=A2 2=hole 10=0 20=0 70=2 44=3"),
            .entities =
                "0=LINE 5=B1 8=Cut 10=0.5 20=0 30=0 11=3 21=4 31=1 160=7 310=abc 1071=70000 "
                "0=TEXT 5=B2 1= 7= 10=0 20=0 40=2.5 "
                "0=ARC 5=B3 10=1 20=1 40=2 50=30 51=300 210=0 220=0 230=-1 "
                "0=ELLIPSE 5=B4 10=0 20=0 11=3 21=4 40=0.5 41=1 42=4 "
                "0=LWPOLYLINE 5=B5 90=3 70=1 10=0 20=0 42=0.4 10=4 20=0 10=4 20=3 42=-2 "
                "0=POLYLINE 5=B6 70=0 0=VERTEX 5=B7 10=0 20=0 42=1 0=VERTEX 5=B8 10=2 20=0 "
                "0=SEQEND "
                "0=SPLINE 5=B9 70=4 71=2 40=0 40=0 40=0 40=1 40=1 40=1 10=0 20=0 41=1 10=1 20=2 "
                "41=3 10=2 20=0 41=1 "
                "0=SPLINE 5=BA 70=1 71=3 11=0 21=0 11=4 21=1 11=2 21=5 "
                "0=INSERT 5=BB 8=Cut 2=pair 10=5 20=5 41=-2 42=3 50=20"};
}

NamedPath only_path(std::string_view entity, std::string_view blocks) {
    const Document document = read_bytes(file_of(entity, blocks));
    BOOST_TEST_REQUIRE(document.paths.size() == 1);
    const Path3 path = in_space(document.paths[0].path);
    for (std::size_t i = 1; i < path.segments().size(); ++i)
        BOOST_TEST((path.segments()[i - 1].end() == path.segments()[i].start()));
    BOOST_TEST((!document.paths[0].closed || path.start() == path.end()));
    return document.paths[0];
}

}  // namespace bezkit::test::dxf
