#include "source/encoding.hpp"

#include <algorithm>
#include <array>

#include "source/findings.hpp"
#include "system/locale.hpp"
#include "text/ascii.hpp"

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

using system::detail::Converted;

Converted to_utf8(std::string_view bytes, const char* encoding) {
    std::optional<Converted> text = system::detail::convert_to_utf8(bytes, encoding);
    if (!text) throw Unreadable(std::string("this system cannot decode ") + encoding);
    return std::move(*text);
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

}  // namespace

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

}  // namespace bezkit::formats::detail
