#include "formats/dxf/names.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utility>

#include "source/encoding.hpp"
#include "system/locale.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

bool has_only_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return (c & 0x80) == 0; });
}

/// iconv's name for a code page in capitals, or an empty one.
std::string encoding_of(std::string_view code_page) {
    using Spelling = std::pair<std::string_view, std::string_view>;
    constexpr Spelling numbered[] = {
        {"ANSI_", "CP"}, {"DOS", "CP"}, {"CP", "CP"}, {"ISO8859-", "ISO-8859-"}};
    constexpr Spelling named[] = {{"BIG5", "CP950"},          {"GB2312", "CP936"},
                                  {"KSC5601", "CP949"},       {"JOHAB", "JOHAB"},
                                  {"MACINTOSH", "MACINTOSH"}, {"MAC-ROMAN", "MACINTOSH"}};
    for (const auto& [start, iconv_start] : numbered) {
        if (!code_page.starts_with(start)) continue;
        const std::string_view number = code_page.substr(start.size());
        if (std::ranges::all_of(number, is_digit)) return std::string(iconv_start).append(number);
    }
    const auto* found = std::ranges::find(named, code_page, &Spelling::first);
    return found == std::end(named) ? "" : std::string(found->second);
}

std::optional<std::string> wholly_converted(std::string_view bytes, const char* encoding) {
    auto converted = system::detail::convert_to_utf8(bytes, encoding);
    if (!converted || converted->left > 0) return std::nullopt;
    return std::move(converted->utf8);
}

/// The two bytes that four hexadecimal digits after `mark` stand for.
std::optional<std::string> bytes_after(std::string_view mark, std::string_view text) {
    if (text.size() < mark.size() + 4 || !starts_in_any_case(text, mark)) return std::nullopt;
    const char* digits = text.data() + mark.size();
    std::uint16_t value = 0;
    if (std::from_chars(digits, digits + 4, value, 16).ptr != digits + 4) return std::nullopt;
    return std::string{static_cast<char>(value >> 8), static_cast<char>(value & 0xFF)};
}

/// What an escape at the start of a text stands for, and how many bytes it takes.
struct Escape {
    std::string character;
    std::size_t size;
};

/// \U+00E9, or two of them for a character beyond 16 bits.
std::optional<Escape> unicode_escape(std::string_view text) {
    constexpr std::size_t size = 7;
    std::string units;
    for (std::size_t count = 1; count <= 2; ++count, text.remove_prefix(size)) {
        const std::optional<std::string> unit = bytes_after("\\U+", text);
        if (!unit) break;
        units += *unit;
        if (auto character = wholly_converted(units, "UTF-16BE"))
            return Escape{std::move(*character), count * size};
    }
    return std::nullopt;
}

/// \M+18AAF: the number of an East Asian code page, and a character's two bytes in it.
std::optional<Escape> multibyte_escape(std::string_view text) {
    constexpr std::array encodings{"CP932", "CP950", "CP949", "JOHAB", "CP936"};
    for (std::size_t i = 0; i < encodings.size(); ++i) {
        const std::optional<std::string> bytes = bytes_after("\\M+" + std::to_string(i + 1), text);
        if (auto character = bytes ? wholly_converted(*bytes, encodings[i]) : std::nullopt)
            return Escape{std::move(*character), 8};
    }
    return std::nullopt;
}

/// ^J is a line break, and a caret with a space is a caret.
std::optional<Escape> caret_escape(std::string_view text) {
    if (text.starts_with("^ ")) return Escape{"^", 2};
    if (text.size() < 2 || text[1] < '@' || text[1] > '_') return std::nullopt;
    return Escape{std::string(1, static_cast<char>(text[1] - '@')), 2};
}

std::optional<Escape> escape_at(std::string_view text) {
    if (text.starts_with('^')) return caret_escape(text);
    if (!text.starts_with('\\')) return std::nullopt;
    return starts_in_any_case(text, "\\U") ? unicode_escape(text) : multibyte_escape(text);
}

std::string unescaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::optional<Escape> escape = escape_at(text);
        result += escape ? escape->character : text.substr(0, 1);
        text.remove_prefix(escape ? escape->size : 1);
    }
    return result;
}

}  // namespace

void NameDecoder::set_release(std::string_view release) {
    constexpr std::string_view release_2007 = "AC1021";
    if (starts_in_any_case(release, "AC1") && to_upper(release) >= release_2007) is_utf8_ = true;
}

void NameDecoder::set_code_page(std::string_view code_page) {
    encoding_ = encoding_of(to_upper(code_page));
}

/// Editors and many exporters save UTF-8 whatever the header says. A whole file in a code page is
/// hardly ever valid UTF-8 by chance.
bool NameDecoder::uses_code_page() {
    if (encoding_.empty()) return false;
    if (!is_utf8_) is_utf8_ = is_utf8(file_);
    return !*is_utf8_;
}

std::string NameDecoder::in_utf8(std::string_view bytes) {
    std::string text(bytes);
    if (has_only_ascii(text)) return text;
    if (uses_code_page()) {
        if (auto converted = wholly_converted(text, encoding_.c_str())) return *converted;
    }
    if (!is_utf8(text)) findings_.taken_as_latin_1();
    return as_utf8(std::move(text));
}

std::string NameDecoder::decode(std::string_view bytes) {
    // Escapes come second, since a character's second byte may look like a backslash or a caret.
    return well_formed(unescaped(in_utf8(bytes)));
}

std::string name_key(std::string_view name) {
    return has_only_ascii(name) ? to_upper(name) : to_upper(system::detail::folded_case(name));
}

}  // namespace bezkit::formats::detail::dxf
