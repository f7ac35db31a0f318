#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "formats/svg/caveats.hpp"
#include "formats/svg/selector.hpp"

// The syntax of CSS. Only properties that hide, move or size a shape are kept.

namespace bezkit::formats::detail::svg {

struct Declaration {
    std::string_view name;
    std::string_view value;
    bool is_important = false;
    /// That of its rule among all rules.
    std::size_t position = 0;
};

std::string without_comments(std::string_view css);

/// One for each property. They refer to the text, which has no comments.
std::vector<Declaration> parse_declarations(std::string_view text, std::size_t position = 0);

struct Rule {
    Selector selector;
    std::vector<Declaration> declarations{};
};

/// The rules of all `style` elements.
class StyleSheet {
public:
    void add(std::string_view css, Caveats& caveats);

    /// By their selectors' text, so that a sheet which repeats itself costs no more to match.
    const std::map<std::string_view, Rule>& rules() const { return rules_; }

private:
    void add_rule(std::string_view selectors, std::string_view block, Caveats& caveats);

    std::deque<std::string> texts_;
    std::map<std::string_view, Rule> rules_;
    std::size_t position_ = 0;
};

}  // namespace bezkit::formats::detail::svg
