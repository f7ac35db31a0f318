#pragma once

#include <bezkit/detail/chaining.hpp>

#include <string>
#include <vector>

namespace bezkit::formats::detail {

/// Sorts chains at z = 0 so that each loop comes after all that lies within it: open chains first,
/// then the loops from the deepest to the outermost. If their nesting cannot be found, they come by
/// size, with a note.
void put_holes_first(std::vector<bezkit::detail::Chain>& chains, std::vector<std::string>& notes);

}  // namespace bezkit::formats::detail
