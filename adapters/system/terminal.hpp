#pragma once

#include <cstddef>
#include <cstdio>
#include <optional>

namespace bezkit::system::detail {

/// Nothing unless the stream goes to a terminal. COLUMNS overrides what that says of itself.
std::optional<std::size_t> terminal_width(std::FILE* stream);

/// How many columns a terminal gives the character: 2 for a wide one, 0 for a combining mark.
std::size_t character_width(char32_t character);

}  // namespace bezkit::system::detail
