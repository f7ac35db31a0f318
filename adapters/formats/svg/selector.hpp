#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/svg/xml_tree.hpp"

namespace bezkit::formats::detail::svg {

/// What a selector can ask of an element, as CSS writes it: "*", "path", ".thin", "#outline" or
/// ":root". They are sorted.
std::vector<std::string> keys_of(const Element& element);

/// What one element of a selector's chain must be.
struct Compound {
    /// Never empty. The first is the one that the fewest elements are likely to have.
    std::vector<std::string> keys;
    /// Whether it is a child of the one before, and not just any descendant.
    bool is_child = false;
};

/// The numbers of ids, classes and types.
using Specificity = std::array<std::size_t, 3>;

struct Selector {
    /// The outermost first.
    std::vector<Compound> chain;
    Specificity specificity{};
};

/// Nothing if it uses more than keys, descendants and children.
std::optional<Selector> parse_selector(std::string_view text);

}  // namespace bezkit::formats::detail::svg
