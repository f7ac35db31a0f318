#pragma once

#include <vector>

#include "formats/svg/node.hpp"

namespace bezkit::formats::detail::svg {

/// A node for each element, of which those that the root draws are parsed. Their children form no
/// cycle and are no deeper than the limit. Throws Unreadable if they would draw too much.
std::vector<Node> build_scene(const Tree& tree, Caveats& caveats);

}  // namespace bezkit::formats::detail::svg
