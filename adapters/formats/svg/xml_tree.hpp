#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "source/findings.hpp"
#include "source/graph.hpp"

namespace bezkit::formats::detail::svg {

struct Setting {
    std::string name;
    std::string value;
};

/// The value without blanks around it. An empty one counts as none.
std::optional<std::string_view> value_in(const std::vector<Setting>& settings,
                                         std::string_view name);

struct Element {
    /// SVG's own have no prefix, whichever the file gave them.
    std::string tag;
    /// Those of other namespaces are kept only as "xlink:NAME" and "inkscape:NAME".
    std::vector<Setting> attributes{};
    /// What style sheets and the `style` attribute set, once `apply_styles` has run.
    std::vector<Setting> styles{};
    /// Only of `style` and `title`.
    std::string text{};
    std::vector<Index> children{};
    std::size_t depth = 0;
    std::size_t line = 0;

    std::optional<std::string_view> attribute(std::string_view name) const {
        return value_in(attributes, name);
    }
    std::optional<std::string_view> style(std::string_view name) const {
        return value_in(styles, name);
    }
    /// CSS overrides an attribute of the same name.
    std::optional<std::string_view> property(std::string_view name) const {
        return style(name) ? style(name) : attribute(name);
    }

    /// For a message: `path "outline" at line 12`.
    std::string description() const;
};

/// In document order, so the root is first.
using Tree = std::vector<Element>;

/// Takes the result of `plain_xml`, and opens nothing that it links to. In a salvage, the tree has
/// the elements before the damage. It is never empty.
Tree parse_xml(std::string_view text, Findings& findings);

}  // namespace bezkit::formats::detail::svg
