#include "source/content.hpp"

#include <algorithm>

#include "text/ascii.hpp"
#include "text/escaping.hpp"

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

struct Foreign {
    std::string_view mark;
    std::string_view description;
    bool anywhere = false;
    std::string_view advice{};
};

constexpr Foreign foreign_kinds[] = {
    {"<!DOCTYPE HTML", "a web page (HTML)", true},
    {"<HTML", "a web page (HTML)", true},
    {"ISO_10303_28", "STEP-XML (ISO 10303-28)", true},
    {"<", "XML or a web page"},
    {"VERSION HTTPS://GIT-LFS", "a Git LFS pointer whose file was not fetched"},
    {"%PDF", "a PDF document"},
    {"SOLID", "an STL mesh"},
    {"AC10", "a DWG drawing", false, "; save it as DXF"},
    {"RAR!", "a RAR archive"},
    {"7Z\xBC\xAF", "a 7-Zip archive"},
    {"\x89PNG", "a PNG picture"},
    {"[", "a JSON list"},
};

}  // namespace

std::string_view start_of_content(std::string_view bytes) {
    return after_comments(bytes).substr(0, 200);
}

std::optional<std::size_t> KnownFormats::identify(std::string_view bytes) const {
    std::optional<std::size_t> found;
    Match best = Match::none;
    for (std::size_t i = 0; i < tests.size() && best != Match::certain; ++i) {
        const Match match = tests[i].match ? tests[i].match(bytes) : Match::none;
        if (match > best) found = i;
        best = std::max(best, match);
    }
    return found;
}

std::string KnownFormats::describe_foreign(std::string_view bytes) const {
    if (bytes.empty()) return "it is empty";
    const std::string_view start = trimmed(bytes).substr(0, 1000);
    if (start.empty()) return "it is empty but for blanks or zero bytes";
    const std::string expected = "a " + names + " file";
    for (const auto& [mark, description, anywhere, advice] : foreign_kinds) {
        if (anywhere ? find_in_any_case(start, mark) != npos : starts_in_any_case(start, mark)) {
            return "it is " + std::string(description) + ", not " + expected + std::string(advice);
        }
    }
    return "it is not " + expected + ": it starts with " + excerpt(start);
}

}  // namespace bezkit::formats::detail
