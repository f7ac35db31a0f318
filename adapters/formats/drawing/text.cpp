#include "formats/drawing/text.hpp"

#include <fmt/format.h>

#include <boost/locale/utf.hpp>

namespace bezkit::formats::detail {

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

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

std::string decimal(double value, int places) {
    std::string text = fmt::format("{:.{}f}", value, places);
    if (places > 0) text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text == "-0" ? "0" : text;
}

std::string svg_segments(const Path2& path, int places) {
    std::string data;
    for (const Curve2& segment : path.segments()) {
        if (segment.degree() == 0) continue;
        data += std::array{" L", " Q", " C"}.at(static_cast<std::size_t>(segment.degree() - 1));
        for (const Point2& point : segment.points().subspan(1)) {
            data += fmt::format(" {},{}", decimal(point[0], places), decimal(point[1], places));
        }
    }
    return data;
}

std::string svg_move(const Point2& point, int places) {
    return fmt::format("M {},{}", decimal(point[0], places), decimal(point[1], places));
}

}  // namespace bezkit::formats::detail
