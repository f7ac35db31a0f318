#pragma once

#include <cstddef>
#include <string_view>

namespace bezkit::formats::detail {

/// Whether the paths of a curve file have more than `count` segments together. It only follows
/// brackets and keys, so it is many times as fast as the parser, and takes any text.
bool has_more_segments(std::string_view text, std::size_t count);

}  // namespace bezkit::formats::detail
