#include "formats/points/headings.hpp"

#include <bezkit/error.hpp>

#include <algorithm>
#include <array>

#include "text/ascii.hpp"

namespace bezkit::formats::detail::points {
namespace {

constexpr std::array<std::string_view, 8> other_units{"DM", "KM", "MIL",  "NM",
                                                      "PT", "PX", "THOU", "YD"};
/// What may stand beside an axis in one word, as in "Xcoord" and "PosX".
constexpr std::array<std::string_view, 7> affixes{"AXIS",     "COORD", "COORDINATE", "POS",
                                                  "POSITION", "VAL",   "VALUE"};

std::vector<std::string_view> words_of(std::string_view cell) {
    const auto is_in_word = [](char c) {
        return is_digit(c) || is_letter(c) || (c & 0x80) != 0 || c == '%';
    };
    std::vector<std::string_view> words;
    for (const auto* next = cell.begin(); next != cell.end();) {
        const auto* start = std::find_if(next, cell.end(), is_in_word);
        next = std::find_if_not(start, cell.end(), is_in_word);
        if (start != next) words.emplace_back(start, next);
    }
    return words;
}

/// Takes an axis's letter out of a word in capitals.
std::optional<int> take_axis(std::string& word) {
    for (const std::size_t place : {std::size_t{0}, word.size() - 1}) {
        const int axis = word[place] - 'X';
        const std::string rest = word.substr(place == 0 ? 1 : 0, word.size() - 1);
        const bool is_numbered = place == 0 && std::ranges::all_of(rest, is_digit);
        if (axis < 0 || axis > 2 || (!is_numbered && std::ranges::count(affixes, rest) == 0))
            continue;
        word = rest;
        return axis;
    }
    return std::nullopt;
}

/// Joins each word to the one before it, unless it `starts` a heading.
template <class Starts>
std::vector<Heading> joined(const Cells& words, const Starts& starts) {
    std::vector<std::string> cells;
    for (const std::string_view word : words) {
        if (cells.empty() || starts(word)) cells.emplace_back();
        cells.back().append(word) += ' ';
    }
    return {cells.begin(), cells.end()};
}

}  // namespace

Heading::Heading(std::string_view cell) {
    std::vector<std::string_view> words = words_of(cell);
    if (words.size() > 1 &&
        (unit_named(words.back()) || std::ranges::count(other_units, to_upper(words.back())) > 0)) {
        unit = words.back();
        words.pop_back();
    }
    for (const std::string_view given : words) {
        std::string word = to_upper(given);
        if (!axis) axis = take_axis(word);
        rest += word;
    }
}

std::optional<Unit> unit_named(std::string_view word) try {
    return parse_unit(word);
} catch (const InvalidArgument&) {
    return std::nullopt;
}

std::vector<Heading> headings_of(const Line& line, char separator, std::size_t width) {
    const Cells cells = cells_of(line.text, separator);
    std::vector<Heading> headings = joined(cells, [&](std::string_view word) {
        return separator != ' ' || word.find_first_of("([") != 0;
    });
    if (separator != ' ' || headings.size() <= width) return headings;
    std::vector<Heading> by_axis =
        joined(cells, [](std::string_view word) { return Heading(word).axis.has_value(); });
    return by_axis.size() == width ? by_axis : headings;
}

bool names_axes(const std::vector<Heading>& headings) {
    return std::ranges::count_if(headings,
                                 [](const Heading& own) { return own.axis.has_value(); }) >= 2;
}

}  // namespace bezkit::formats::detail::points
