#include "formats/svg/style_sheet.hpp"

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <utility>

#include "formats/svg/scanner.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

constexpr std::string_view unapplied_rules = "CSS rules that may hide or move shapes are ignored";

/// As it is spelt here, or empty if it does not matter.
std::string_view kept_property(std::string_view written) {
    static const std::vector<std::string_view> names = words_of(
        "display visibility opacity fill fill-opacity stroke stroke-opacity clip-path mask "
        "overflow "
        "marker marker-start marker-mid marker-end font-size transform transform-origin "
        "transform-box translate rotate scale offset-path x y width height cx cy r rx ry d");
    const auto found = std::ranges::find_if(names, [&](std::string_view name) {
        return std::ranges::equal(name, written,
                                  [](char a, char b) { return to_upper(a) == to_upper(b); });
    });
    return found == names.end() ? "" : *found;
}

/// Of the quoted string or the escaped character at the start, or else 1.
std::size_t token_size(std::string_view text) {
    std::size_t size = text[0] == '\\' ? 2 : 1;
    if (text[0] == '"' || text[0] == '\'') {
        while (size < text.size() && text[size] != text[0] && text[size] != '\n') {
            size += text[size] == '\\' ? 2 : 1;
        }
        ++size;
    }
    return std::min(size, text.size());
}

/// Takes off the text up to the first `stop` outside strings and brackets, and the stop too.
std::string_view take_until(std::string_view& text, char stop) {
    std::size_t end = 0;
    for (std::size_t depth = 0; end < text.size(); end += token_size(text.substr(end))) {
        const char c = text[end];
        if (depth == 0 && c == stop) break;
        if (c == '(' || c == '[' || c == '{') ++depth;
        if (depth > 0 && (c == ')' || c == ']' || c == '}')) --depth;
    }
    const std::string_view taken = trimmed(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    return taken;
}

/// The later one wins, unless only the earlier one is important.
void merge(const Declaration& later, std::vector<Declaration>& declarations) {
    const auto earlier = std::ranges::find(declarations, later.name, &Declaration::name);
    if (earlier == declarations.end()) {
        declarations.push_back(later);
    } else if (later.is_important || !earlier->is_important) {
        *earlier = later;
    }
}

bool starts_any(std::string_view text, std::initializer_list<std::string_view> capitals) {
    return std::ranges::any_of(
        capitals, [&](std::string_view start) { return starts_in_any_case(text, start); });
}

}  // namespace

std::string without_comments(std::string_view css) {
    std::string result;
    while (!css.empty()) {
        std::size_t size = token_size(css);
        if (css.starts_with("/*")) {
            size = std::min(css.find("*/", 2), css.size() - 2) + 2;
        } else if (css.starts_with("<!--") || css.starts_with("-->")) {
            size = css[0] == '<' ? 4 : 3;
        } else {
            result += css.substr(0, size);
        }
        css.remove_prefix(size);
    }
    return result;
}

std::vector<Declaration> parse_declarations(std::string_view text, std::size_t position) {
    std::vector<Declaration> declarations;
    while (!text.empty()) {
        std::string_view value = take_until(text, ';');
        const std::string_view name = kept_property(take_until(value, ':'));
        if (name.empty()) continue;
        const std::string_view plain = take_until(value, '!');
        if (plain.empty()) continue;
        const bool is_important = is_keyword(trimmed(value), "IMPORTANT");
        const auto set = [&](std::string_view own) {
            merge({own, plain, is_important, position}, declarations);
        };
        if (name == "marker") {
            for (const char* own : {"marker-start", "marker-mid", "marker-end"}) set(own);
        } else {
            set(name);
        }
    }
    return declarations;
}

void StyleSheet::add(std::string_view css, Caveats& caveats) {
    std::string_view rest = texts_.emplace_back(without_comments(css));
    for (rest = trimmed(rest); !rest.empty(); rest = trimmed(rest)) {
        if (starts_any(rest, {"@IMPORT", "@CHARSET", "@NAMESPACE"})) {
            const std::string_view statement = take_until(rest, ';');
            if (starts_any(statement, {"@IMPORT"}))
                caveats.add(unapplied_rules, excerpt(statement));
            continue;
        }
        const std::string_view head = take_until(rest, '{');
        const std::string_view block = take_until(rest, '}');
        if (starts_any(head, {"@FONT", "@PAGE", "@KEYFRAMES", "@-"})) continue;
        if (block.find('{') != std::string_view::npos) caveats.add(unapplied_rules, excerpt(head));
        if (!head.starts_with('@')) add_rule(head, block, caveats);
    }
}

void StyleSheet::add_rule(std::string_view selectors, std::string_view block, Caveats& caveats) {
    const std::vector<Declaration> declarations = parse_declarations(block, ++position_);
    while (!declarations.empty() && !selectors.empty()) {
        const std::string_view text = take_until(selectors, ',');
        if (std::optional<Selector> selector = parse_selector(text)) {
            Rule& rule = rules_.try_emplace(text, Rule{std::move(*selector)}).first->second;
            for (const Declaration& own : declarations) merge(own, rule.declarations);
        } else {
            caveats.add(unapplied_rules, excerpt(text));
        }
    }
}

}  // namespace bezkit::formats::detail::svg
