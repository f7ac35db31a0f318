#include "formats/input/content_kind.hpp"

#include <algorithm>

#include "formats/input/text.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// STEP may start with comments, and people put them in front of JSON.
std::string_view after_comments(std::string_view text) {
    while (true) {
        text = trimmed(text);
        const std::string_view closing = text.starts_with("/*") ? "*/" : "\n";
        if (!text.starts_with("/*") && !text.starts_with("//")) return text;
        const std::size_t end = text.find(closing, 2);
        if (end == npos) return text;
        text.remove_prefix(end + closing.size());
    }
}

/// Whether an early line ends in the section letter S or G and the number 1, about column 73.
bool is_iges(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 1000);
    constexpr std::size_t earliest = 60;
    for (std::size_t one = start.find('1', earliest); one != npos; one = start.find('1', one + 1)) {
        const std::size_t letter = start.find_last_not_of(" 0", one - 1);
        if (letter == npos || (to_upper(start[letter]) != 'S' && to_upper(start[letter]) != 'G'))
            continue;
        if (one - letter == 7) return true;
        const bool ends_line = one + 1 < start.size() && is_blank(start[one + 1]);
        if (one - letter < 7 && ends_line &&
            letter - (start.find_last_of("\r\n", letter) + 1) == 72)
            return true;
    }
    return false;
}

struct Foreign {
    std::string_view mark;
    std::string_view description;
    bool anywhere = false;
};

constexpr Foreign foreign_kinds[] = {
    {"<!DOCTYPE HTML", "a web page (HTML)", true},
    {"<HTML", "a web page (HTML)", true},
    {"<SVG", "an SVG drawing", true},
    {"ISO_10303_28", "STEP-XML (ISO 10303-28)", true},
    {"<", "XML or a web page"},
    {"VERSION HTTPS://GIT-LFS", "a Git LFS pointer whose file was not fetched"},
    {"%PDF", "a PDF document"},
    {"SOLID", "an STL mesh"},
    {"\nSECTION", "a DXF drawing", true},
    {"AC10", "a DWG drawing"},
    {"RAR!", "a RAR archive"},
    {"7Z\xBC\xAF", "a 7-Zip archive"},
    {"\x89PNG", "a PNG picture"},
    {"[", "a JSON list"},
};

}  // namespace

std::optional<ContentKind> kind_of(std::string_view bytes) {
    const std::string_view start = after_comments(bytes).substr(0, 200);
    if (starts_in_any_case(start, "ISO-10303-21") || starts_in_any_case(start, "STEP;"))
        return ContentKind::step;
    if (start.starts_with("Open CASCADE Topology V")) return ContentKind::binary_brep;
    if (starts_in_any_case(start, "DBREP_DRAWABLESHAPE") ||
        starts_in_any_case(start, "CASCADE TOPOLOGY V")) {
        return ContentKind::brep;
    }
    if (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"'))
        return ContentKind::curve_file;
    const bool is_markup = start.starts_with('<') && find_in_any_case(start, "HTML") != npos;
    if (!is_markup && is_iges(bytes)) return ContentKind::iges;
    if (start.starts_with('{')) return ContentKind::curve_file;
    return std::nullopt;
}

std::string describe_foreign(std::string_view bytes) {
    if (bytes.empty()) return "it is empty";
    const std::string_view start = trimmed(bytes).substr(0, 1000);
    if (start.empty()) return "it is empty but for blanks or zero bytes";
    const std::string expected = "a STEP, IGES, BREP or curve file";
    for (const auto& [mark, description, anywhere] : foreign_kinds) {
        if (anywhere ? find_in_any_case(start, mark) != npos : starts_in_any_case(start, mark)) {
            return "it is " + std::string(description) + ", not " + expected;
        }
    }
    return "it is not " + expected + ": it starts with " + excerpt(start);
}

}  // namespace bezkit::formats::detail
