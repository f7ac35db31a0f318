#include "formats/curve_file/segment_count.hpp"

#include <algorithm>

namespace bezkit::formats::detail {
namespace {

/// The place of the last character of the string that opens at `start`.
std::size_t end_of_string(std::string_view text, std::size_t start) {
    std::size_t at = start + 1;
    while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
    return at;
}

/// The same for a comment.
std::size_t end_of_comment(std::string_view text, std::size_t start) {
    const bool is_block = text.substr(start).starts_with("/*");
    const std::size_t end =
        is_block ? text.find("*/", start + 2) : text.find_first_of("\r\n", start);
    return std::min(end, text.size()) + (is_block ? 1 : 0);
}

}  // namespace

bool has_more_segments(std::string_view text, std::size_t count) {
    if (text.size() / 2 < count) return false;
    // Inside the file's object the depth is 1, in a path 3, and in its list of segments 4.
    std::ptrdiff_t depth = 0;
    std::string_view last_string;
    bool in_paths = false;
    bool in_segments = false;
    std::size_t found = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        switch (text[at]) {
            case '"': {
                const std::size_t end = end_of_string(text, at);
                last_string = text.substr(at + 1, end - at - 1);
                at = end;
                break;
            }
            case '/':
                at = end_of_comment(text, at);
                break;
            case '{':
            case '[':
                if (depth == 1) in_paths = last_string == "paths";
                if (depth == 3) in_segments = in_paths && last_string == "segments";
                if (depth == 4 && in_segments && ++found > count) return true;
                ++depth;
                break;
            case '}':
            case ']':
                --depth;
                break;
            default:
                break;
        }
    }
    return false;
}

}  // namespace bezkit::formats::detail
