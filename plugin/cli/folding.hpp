#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace bezkit::cli {

/// The columns that UTF-8 text takes on a terminal.
std::size_t width_of(std::string_view text);

/// Lines of at most `width` columns, broken at spaces or after one of `marks`, and within a word
/// only if it is too long for a line. A list of points is broken between them.
std::vector<std::string_view> folded(std::string_view text, std::size_t width,
                                     std::string_view marks = "");

/// The head, and the text folded to the right of it. Each line ends with a line break.
std::string hanging(std::string_view head, std::string_view text, std::size_t width);

}  // namespace bezkit::cli
