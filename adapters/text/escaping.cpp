#include "text/escaping.hpp"

#include <fmt/format.h>

#include <boost/locale/utf.hpp>

#include <algorithm>

#include "text/ascii.hpp"

namespace bezkit::formats::detail {

std::string well_formed(std::string_view text) {
    namespace utf = boost::locale::utf;
    std::string result;
    for (auto next = text.begin(); next != text.end();) {
        const auto first = next;
        const utf::code_point c = utf::utf_traits<char>::decode(next, text.end());
        const bool broken = c == utf::illegal || c == utf::incomplete;
        const bool control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
        if (broken) next = first + 1;
        if (broken || control || c == 0xFFFE || c == 0xFFFF) {
            result += "\uFFFD";
        } else {
            result.append(first, next);
        }
    }
    return result;
}

std::string_view whole_characters(std::string_view text, std::size_t bytes) {
    using Utf8 = boost::locale::utf::utf_traits<char>;
    while (bytes > 0 && bytes < text.size() && Utf8::is_trail(text[bytes])) --bytes;
    return text.substr(0, bytes);
}

std::string xml_escaped(std::string_view text) {
    std::string result;
    for (const char c : well_formed(text)) {
        switch (c) {
            case '<':
                result += "&lt;";
                break;
            case '>':
                result += "&gt;";
                break;
            case '&':
                result += "&amp;";
                break;
            case '"':
                result += "&quot;";
                break;
            case '\t':
            case '\n':
            case '\r':
                result += fmt::format("&#{};", static_cast<int>(c));
                break;
            default:
                result += c;
        }
    }
    return result;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 24;
    std::string start(trimmed(text.substr(0, std::min(longest, text.find_first_of("\r\n")))));
    for (char& c : start) c = c >= ' ' && c <= '~' ? c : '?';
    return '"' + start + '"';
}

}  // namespace bezkit::formats::detail
