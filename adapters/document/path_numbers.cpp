#include "document/path_numbers.hpp"

#include <fmt/format.h>

#include <charconv>

namespace bezkit::detail {

std::optional<long> number_in_name(std::string_view name) {
    const std::size_t space = name.rfind(' ');
    if (space == std::string_view::npos) return std::nullopt;
    long number = 0;
    const char* end = name.data() + name.size();
    const auto read = std::from_chars(name.data() + space + 1, end, number);
    return read.ec == std::errc() && read.ptr == end ? std::optional(number) : std::nullopt;
}

std::string path_with_number_in_name(const Document& document, long number) {
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        if (const std::string& name = document.paths[i].name; number_in_name(name) == number)
            return fmt::format("; '{}' is the name of path {}", name, i);
    }
    return {};
}

}  // namespace bezkit::detail
