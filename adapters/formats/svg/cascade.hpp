#pragma once

#include "formats/svg/caveats.hpp"
#include "formats/svg/xml_tree.hpp"

namespace bezkit::formats::detail::svg {

/// Fills in every element's `styles`. Nothing is inherited yet, because that depends on where an
/// element is used. Throws Unreadable rather than take more than linear time.
void apply_styles(Tree& tree, Caveats& caveats);

}  // namespace bezkit::formats::detail::svg
