#pragma once

#include <bezkit/detail/chaining.hpp>

#include <vector>

namespace bezkit::formats::detail {

/// Sorts chains at z = 0 so that each loop comes after all that lies within it: open chains first,
/// then the loops from the deepest to the outermost.
void put_holes_first(std::vector<bezkit::detail::Chain>& chains);

}  // namespace bezkit::formats::detail
