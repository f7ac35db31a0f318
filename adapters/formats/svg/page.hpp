#pragma once

#include <string_view>

#include "formats/svg/node.hpp"

namespace bezkit::formats::detail::svg {

/// What the root's size, `viewBox` and transform make of its user units.
struct Page {
    /// To millimetres with y up. The root's origin stays where it is, wherever the page starts.
    Affine map{};
    Measures measures{};
    /// Whether a side is given in a unit such as millimetres.
    bool has_physical_size = false;
    /// Whether the scale rests on the size of a pixel.
    bool is_in_pixels = true;
};

/// Throws Unreadable if the page has no area.
Page page_of(const Node& root);

/// Says what the scale rests on, unless the file settles it. `text` is the whole file.
void note_scale(const Page& page, const Element& root, std::string_view text, Findings& findings);

}  // namespace bezkit::formats::detail::svg
