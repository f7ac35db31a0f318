#include "formats/svg/selector.hpp"

#include <algorithm>
#include <utility>

#include "formats/svg/scanner.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::svg {
namespace {

bool is_in_identifier(char c) {
    return is_letter(c) || is_digit(c) || c == '-' || c == '_' || (c & 0x80) != 0;
}

/// Takes it off the text. Empty if there is none.
std::string_view take_key(std::string_view& text) {
    const std::size_t mark = text[0] == '.' || text[0] == '#' || text[0] == ':' ? 1 : 0;
    const auto end = std::find_if_not(text.begin() + mark, text.end(), is_in_identifier);
    const std::string_view key = text.substr(0, text[0] == '*' ? 1 : end - text.begin());
    text.remove_prefix(key.size());
    return key.size() == mark || (key[0] == ':' && key != ":root") ? "" : key;
}

/// The key's place in a specificity, which is past the end for "*".
std::size_t rank_of(std::string_view key) {
    if (key[0] == '#') return 0;
    if (key[0] == '.' || key[0] == ':') return 1;
    return key == "*" ? 3 : 2;
}

std::optional<Compound> take_compound(std::string_view& text) {
    Compound compound;
    do {
        const std::string_view key = text.empty() ? "" : take_key(text);
        if (key.empty()) return std::nullopt;
        compound.keys.emplace_back(key);
    } while (!text.empty() && !is_blank(text[0]) && text[0] != '>');
    std::swap(compound.keys.front(), *std::ranges::min_element(compound.keys, {}, rank_of));
    return compound;
}

}  // namespace

std::vector<std::string> keys_of(const Element& element) {
    std::vector<std::string> keys{"*", element.tag};
    if (element.depth == 0) keys.emplace_back(":root");
    if (const auto id = element.attribute("id")) keys.push_back(std::string("#").append(*id));
    for (const std::string_view name : words_of(element.attribute("class").value_or(""))) {
        keys.push_back(std::string(".").append(name));
    }
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    return keys;
}

std::optional<Selector> parse_selector(std::string_view text) {
    Selector selector;
    text = trimmed(text);
    do {
        const bool is_child = !selector.chain.empty() && text.starts_with('>');
        if (is_child) text = trimmed(text.substr(1));
        std::optional<Compound> compound = take_compound(text);
        if (!compound) return std::nullopt;
        compound->is_child = is_child;
        for (const std::string& key : compound->keys) {
            if (key != "*") ++selector.specificity[rank_of(key)];
        }
        selector.chain.push_back(std::move(*compound));
        text = trimmed(text);
    } while (!text.empty());
    return selector;
}

}  // namespace bezkit::formats::detail::svg
