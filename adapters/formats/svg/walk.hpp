#pragma once

#include <bezkit/document.hpp>

#include <vector>

#include "formats/svg/node.hpp"
#include "formats/svg/page.hpp"
#include "source/left_out.hpp"

namespace bezkit::formats::detail::svg {

/// Every subpath that shows, at each of its places, in document order. The nodes are those of
/// `build_scene`.
std::vector<NamedPath> drawn_paths(const Tree& tree, const std::vector<Node>& nodes,
                                   const Page& page, LeftOut& left_out, Findings& findings);

}  // namespace bezkit::formats::detail::svg
