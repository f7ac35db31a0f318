#pragma once

#include <string>
#include <string_view>

namespace bezkit::formats::detail {

/// The text with U+FFFD for whatever is not UTF-8, or is a character that XML forbids.
std::string well_formed(std::string_view text);

/// The longest start of the text that has at most `bytes` bytes and cuts no character in two.
std::string_view whole_characters(std::string_view text, std::size_t bytes);

/// The text as it must stand in an XML element or attribute to read back the same.
std::string xml_escaped(std::string_view text);

/// The start of `text` in quotes, for a message.
std::string excerpt(std::string_view text);

}  // namespace bezkit::formats::detail
