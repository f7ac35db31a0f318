#include "cli/folding.hpp"

#include <boost/locale/utf.hpp>

#include <algorithm>

#include "system/terminal.hpp"

namespace bezkit::cli {
namespace {

/// Takes the first character off the text, and gives its width.
std::size_t take_character(std::string_view& text) {
    namespace utf = boost::locale::utf;
    auto next = text.begin();
    const utf::code_point c = utf::utf_traits<char>::decode(next, text.end());
    const bool broken = c == utf::illegal || c == utf::incomplete;
    text.remove_prefix(broken ? 1 : next - text.begin());
    return broken ? 1 : system::detail::character_width(c);
}

/// At least one character's, so that folding always advances.
std::size_t bytes_that_fit(std::string_view text, std::size_t width) {
    std::string_view rest = text;
    for (std::size_t used = 0; !rest.empty();) {
        const std::size_t before = text.size() - rest.size();
        used += take_character(rest);
        if (used > width && before > 0) return before;
    }
    return text.size();
}

std::size_t line_end(std::string_view text, std::size_t width, std::string_view marks) {
    constexpr std::size_t none = std::string_view::npos;
    const std::size_t most = bytes_that_fit(text, width);
    if (most == text.size()) return most;
    const std::string_view start = text.substr(0, most);
    if (const std::size_t point = start.rfind("),"); text.starts_with('(') && point != none)
        return point + 2;
    const std::size_t space = text.rfind(' ', most);
    const std::size_t mark = start.find_last_of(marks);
    const std::size_t end = std::max(space == none ? 0 : space, mark == none ? 0 : mark + 1);
    return end > 0 ? end : most;
}

}  // namespace

std::size_t width_of(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty()) width += take_character(text);
    return width;
}

std::vector<std::string_view> folded(std::string_view text, std::size_t width,
                                     std::string_view marks) {
    std::vector<std::string_view> lines;
    do {
        const std::size_t end = line_end(text, width, marks);
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(text.find_first_not_of(' ', end), text.size()));
    } while (!text.empty());
    return lines;
}

std::string hanging(std::string_view head, std::string_view text, std::size_t width) {
    const std::size_t indent = width_of(head);
    constexpr std::size_t least_room = 14;
    if (indent > 2 && indent + std::min(width_of(text), least_room) > width) {
        head = head.substr(0, head.find_last_not_of(' ') + 1);
        return (head.empty() ? "" : hanging("", head, width)) + hanging("  ", text, width);
    }
    std::string lines;
    for (const std::string_view line : folded(text, width - std::min(indent, width))) {
        lines.append(lines.empty() ? std::string(head) : std::string(indent, ' '));
        lines.append(line) += '\n';
    }
    return lines;
}

}  // namespace bezkit::cli
