#pragma once

#include <string>
#include <string_view>

// From the encodings that files are saved in to UTF-8.

namespace bezkit::formats::detail {

/// Takes off a byte-order mark, and turns UTF-16 or UTF-32, marked or not, into UTF-8. Other bytes
/// stay as they are, because IGES counts them and a BREP file may be binary.
std::string without_wide_encoding(std::string bytes);

bool is_utf8(std::string_view text);

/// Text that is not UTF-8 is taken as Latin-1, with the characters that Windows adds.
std::string as_utf8(std::string text);

/// UTF-8 in which each control character is a space.
std::string on_one_line(std::string text);

}  // namespace bezkit::formats::detail
