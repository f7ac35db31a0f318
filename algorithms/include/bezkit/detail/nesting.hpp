#pragma once

#include <bezkit/path.hpp>

namespace bezkit::detail {

/// For each closed path, how many of the others it lies within: even for an outline, odd for a
/// hole. It may touch those, but a loop that it crosses or repeats does not count.
std::vector<std::size_t> nesting_depths(const std::vector<Path2>& loops);

}  // namespace bezkit::detail
