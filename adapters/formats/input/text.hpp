#pragma once

#include <string>
#include <string_view>

// Encodings, and character classes that do not follow the host's locale.

namespace bezkit::formats::detail {

constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool is_line_break(char c) {
    return c == '\n' || c == '\r';
}

/// Control characters count, so padding and the DOS end-of-file mark do.
constexpr bool is_blank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

constexpr char to_upper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

std::string to_upper(std::string_view text);

std::string_view trimmed(std::string_view text);

/// Where `capitals` first stands in `text`, in either case, or npos.
std::size_t find_in_any_case(std::string_view text, std::string_view capitals);

bool starts_in_any_case(std::string_view text, std::string_view capitals);

/// Whether `text` is a finite decimal number, whose exponent may be marked E or D.
bool is_number(std::string_view text);

/// Takes off a byte-order mark, and turns UTF-16 or UTF-32, marked or not, into UTF-8. Other bytes
/// stay as they are, because IGES counts them and a BREP file may be binary.
std::string without_wide_encoding(std::string bytes);

bool is_utf8(std::string_view text);

/// Text that is not UTF-8 is taken as Latin-1, with the characters that Windows adds.
std::string as_utf8(std::string text);

/// UTF-8 in which each control character is a space.
std::string on_one_line(std::string text);

/// The start of `text` in quotes, for a message.
std::string excerpt(std::string_view text);

}  // namespace bezkit::formats::detail
