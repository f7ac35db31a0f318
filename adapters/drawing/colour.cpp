#include "drawing/colour.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "text/ascii.hpp"
#include "text/suggestion.hpp"

namespace bezkit::formats::detail {
namespace {

constexpr std::pair<std::string_view, std::string_view> named_colours[] = {
    {"black", "#000"},    {"white", "#FFF"},   {"red", "#F00"},       {"lime", "#0F0"},
    {"blue", "#00F"},     {"yellow", "#FF0"},  {"cyan", "#0FF"},      {"aqua", "#0FF"},
    {"magenta", "#F0F"},  {"fuchsia", "#F0F"}, {"green", "#008000"},  {"orange", "#FFA500"},
    {"gray", "#808080"},  {"grey", "#808080"}, {"silver", "#C0C0C0"}, {"maroon", "#800000"},
    {"olive", "#808000"}, {"navy", "#000080"}, {"purple", "#800080"}, {"teal", "#008080"}};

}  // namespace

Colour parse_colour(std::string_view text) {
    std::string code = to_upper(text);
    std::vector<std::string_view> names;
    for (const auto& [name, value] : named_colours) {
        if (code == to_upper(name)) code = value;
        names.push_back(name);
    }
    constexpr std::string_view digits = "0123456789ABCDEF";
    if ((code.size() != 4 && code.size() != 7) || code[0] != '#' ||
        code.find_first_not_of(digits, 1) != std::string::npos) {
        throw InvalidArgument(fmt::format("--stroke: '{}' is not #RGB, #RRGGBB or one of {}{}",
                                          text, fmt::join(names, ", "), suggestion(text, names)));
    }
    const std::size_t width = code.size() / 3;
    Colour colour;
    for (std::size_t k = 0; k < 3; ++k) {
        colour.channels[k] = static_cast<unsigned>(16 * digits.find(code[1 + k * width]) +
                                                   digits.find(code[(k + 1) * width]));
    }
    return colour;
}

}  // namespace bezkit::formats::detail
