#include "text/ascii.hpp"

#include <algorithm>

namespace bezkit::formats::detail {

std::string_view take_line(std::string_view& text) {
    const std::string_view line(text.begin(),
                                std::find_if(text.begin(), text.end(), is_line_break));
    text.remove_prefix(line.size());
    if (!text.empty()) text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
    return line;
}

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

}  // namespace bezkit::formats::detail
