#pragma once

#include <bezkit/path.hpp>

#include <string>
#include <string_view>

namespace bezkit::formats::detail {

/// "1 edge", "2 edges".
std::string counted(std::size_t count, std::string_view noun);

/// The text with U+FFFD for whatever is not UTF-8, or is a character that XML forbids.
std::string well_formed(std::string_view text);

/// The longest start of the text that has at most `bytes` bytes and cuts no character in two.
std::string_view whole_characters(std::string_view text, std::size_t bytes);

/// The text as it must stand in an XML element or attribute to read back the same.
std::string xml_escaped(std::string_view text);

/// Rounded to `places` decimals, without an exponent, trailing zeros or a sign on zero.
std::string decimal(double value, int places);

/// SVG's L, Q or C for each segment of a polynomial path of degree 1 to 3, from its start on.
std::string svg_segments(const Path2& path, int places);

/// SVG's M.
std::string svg_move(const Point2& point, int places);

}  // namespace bezkit::formats::detail
