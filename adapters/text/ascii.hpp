#pragma once

#include <string>
#include <string_view>

// Character classes and searches that do not follow the host's locale.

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

constexpr bool is_letter(char c) {
    return to_upper(c) >= 'A' && to_upper(c) <= 'Z';
}

/// Takes the first line off the text, and with it its LF, CR LF or CR.
std::string_view take_line(std::string_view& text);

std::string to_upper(std::string_view text);

std::string_view trimmed(std::string_view text);

/// Where `capitals` first stands in `text`, in either case, or npos.
std::size_t find_in_any_case(std::string_view text, std::string_view capitals);

bool starts_in_any_case(std::string_view text, std::string_view capitals);

}  // namespace bezkit::formats::detail
