#pragma once

#include <bezkit/document.hpp>

#include <map>
#include <string>
#include <string_view>

#include "formats/svg/xml_tree.hpp"

namespace bezkit::formats::detail::svg {

/// What an element adds to the names of the paths in it. Each may be empty.
template <class Text>
struct Labels {
    /// Of an Inkscape layer.
    Text layer{};
    /// Of a shape.
    Text title{};
    /// Of a group, which is how Illustrator and others write their layers.
    Text group{};
    /// Of a shape or a `use`.
    Text id{};
};

Labels<std::string> labels_of(const Element& element, const Tree& tree);

/// The outermost group counts, and of all else the innermost. The result refers to the arguments'
/// texts.
Labels<std::string_view> nested(const Labels<std::string>& own,
                                const Labels<std::string_view>& outer);

/// Gives paths their parts, and names such as "cut/outline", "cut/outline (2)" and "cut/rect 3".
class Namer {
public:
    void name(NamedPath& path, const Labels<std::string_view>& labels, std::string_view tag);

private:
    std::map<std::string, std::size_t> uses_;
};

}  // namespace bezkit::formats::detail::svg
