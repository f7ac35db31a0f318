#include "formats/input/text.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <limits>

#include "formats/input/findings.hpp"

namespace bezkit::formats::detail {
namespace {

using namespace std::string_view_literals;

bool is_ascii_character(char c) {
    return (c & 0x80) == 0;
}

/// Without an early exit, the compiler looks at many bytes at once.
bool is_ascii(std::string_view text) {
    char all = 0;
    for (const char c : text) all = static_cast<char>(all | c);
    return is_ascii_character(all);
}

struct Converted {
    std::string utf8;
    /// How many bytes at the end could not be converted.
    std::size_t left;
};

Converted to_utf8(std::string_view bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw Unreadable(std::string("this system cannot decode ") + encoding);
    }
    Converted result{{}, bytes.size()};
    char* input = const_cast<char*>(bytes.data());
    std::array<char, 1 << 14> block;
    for (bool full = true; full;) {
        char* output = block.data();
        std::size_t room = block.size();
        full = iconv(converter, &input, &result.left, &output, &room) == std::size_t(-1) &&
               errno == E2BIG;
        result.utf8.append(block.data(), output);
    }
    iconv_close(converter);
    return result;
}

std::string from_latin_1(std::string_view text) {
    Converted windows = to_utf8(text, "CP1252");
    return windows.left == 0 ? std::move(windows.utf8) : to_utf8(text, "ISO-8859-1").utf8;
}

struct WideEncoding {
    const char* name;
    std::string_view mark;
    /// Where the start of ASCII text has its zero bytes.
    std::string_view pattern;
};

// UTF-32 first, as its little-endian mark starts with UTF-16's.
constexpr std::array<WideEncoding, 4> wide_encodings{{
    {"UTF-32LE", "\xFF\xFE\0\0"sv, "x000x000"},
    {"UTF-32BE", "\0\0\xFE\xFF"sv, "000x000x"},
    {"UTF-16LE", "\xFF\xFE", "x0x0x0x0"},
    {"UTF-16BE", "\xFE\xFF", "0x0x0x0x"},
}};

const WideEncoding* wide_encoding_of(std::string_view bytes) {
    std::string pattern(bytes.substr(0, 8));
    for (char& c : pattern) c = c == 0 ? '0' : 'x';
    for (const WideEncoding& encoding : wide_encodings) {
        if (bytes.starts_with(encoding.mark) || pattern == encoding.pattern) return &encoding;
    }
    return nullptr;
}

std::size_t count_digits(std::string_view& text) {
    const auto count = std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
    text.remove_prefix(count);
    return count;
}

bool take_any(std::string_view& text, char one, char other) {
    if (text.empty() || (to_upper(text[0]) != one && to_upper(text[0]) != other)) return false;
    text.remove_prefix(1);
    return true;
}

bool is_finite(std::string_view number) {
    take_any(number, '+', '-');
    std::string plain = to_upper(number);
    std::replace(plain.begin(), plain.end(), 'D', 'E');
    double value = 0;
    return std::from_chars(plain.data(), plain.data() + plain.size(), value).ec == std::errc();
}

}  // namespace

std::string to_upper(std::string_view text) {
    std::string upper(text);
    for (char& c : upper) c = to_upper(c);
    return upper;
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    return text;
}

std::size_t find_in_any_case(std::string_view text, std::string_view capitals) {
    const auto found = std::search(text.begin(), text.end(), capitals.begin(), capitals.end(),
                                   [](char a, char b) { return to_upper(a) == b; });
    return found == text.end() ? std::string_view::npos : found - text.begin();
}

bool starts_in_any_case(std::string_view text, std::string_view capitals) {
    return find_in_any_case(text.substr(0, capitals.size()), capitals) == 0;
}

bool is_number(std::string_view text) {
    const std::string_view all = text;
    take_any(text, '+', '-');
    const std::size_t whole = count_digits(text);
    const std::size_t fraction = take_any(text, '.', '.') ? count_digits(text) : 0;
    int exponent = 0;
    if (take_any(text, 'E', 'D')) {
        const bool negative = text.starts_with('-');
        take_any(text, '+', '-');
        const char* digits = text.data();
        if (count_digits(text) == 0) return false;
        const bool fits = std::from_chars(digits, text.data(), exponent).ec == std::errc();
        if (negative) exponent = 0;
        if (!fits) return false;
    }
    if (!text.empty() || whole + fraction == 0) return false;
    return whole + exponent <= std::numeric_limits<double>::max_exponent10 || is_finite(all);
}

std::string without_wide_encoding(std::string bytes) {
    if (const WideEncoding* encoding = wide_encoding_of(bytes)) {
        Converted text = to_utf8(bytes, encoding->name);
        // Half a character at the very end is a narrow end-of-file mark, or a cut that shows later.
        if (text.left >= 4) {
            throw Unreadable("it starts as " + std::string(encoding->name) + " text, but byte " +
                             std::to_string(bytes.size() - text.left) + " is not part of any");
        }
        bytes = std::move(text.utf8);
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::size_t start = 0;
    while (std::string_view(bytes).substr(start).starts_with(mark)) start += mark.size();
    bytes.erase(0, start);
    return bytes;
}

bool is_utf8(std::string_view text) {
    return is_ascii(text) || to_utf8(text, "UTF-8").left == 0;
}

std::string as_utf8(std::string text) {
    if (is_utf8(text)) return text;
    // Run by run, so that one stray byte does not spoil the UTF-8 elsewhere.
    std::string result;
    for (auto start = text.begin(); start != text.end();) {
        const bool is_plain = is_ascii_character(*start);
        const auto end = std::find_if(start, text.end(),
                                      [&](char c) { return is_ascii_character(c) != is_plain; });
        const std::string_view run(start, end);
        result += is_utf8(run) ? std::string(run) : from_latin_1(run);
        start = end;
    }
    return result;
}

std::string on_one_line(std::string text) {
    std::replace_if(text.begin(), text.end(), is_blank, ' ');
    return as_utf8(std::move(text));
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 24;
    std::string start(trimmed(text.substr(0, std::min(longest, text.find_first_of("\r\n")))));
    for (char& c : start) c = c >= ' ' && c <= '~' ? c : '?';
    return '"' + start + '"';
}

}  // namespace bezkit::formats::detail
