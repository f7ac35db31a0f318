#include "formats/points/columns.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "source/encoding.hpp"
#include "source/findings.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::points {
namespace {

/// Headers of columns that count or time the rows.
constexpr std::array<std::string_view, 14> counters{
    "", "I", "ID", "IDX", "INDEX", "N", "NO", "NR", "NUMBER", "POINT", "PT", "ROW", "T", "TIME"};

std::optional<Unit> unit_named(std::string_view word) try {
    return parse_unit(word);
} catch (const InvalidArgument&) {
    return std::nullopt;
}

/// A column's header, taken apart: "Position.X (mm)" has the axis 0, the rest "POSITION" and a
/// unit.
struct Heading {
    explicit Heading(std::string_view cell) {
        const auto is_in_word = [](char c) {
            return is_digit(c) || (to_upper(c) >= 'A' && to_upper(c) <= 'Z') || (c & 0x80) != 0;
        };
        for (const auto* next = cell.begin(); next != cell.end();) {
            const auto* start = std::find_if(next, cell.end(), is_in_word);
            next = std::find_if_not(start, cell.end(), is_in_word);
            const std::string_view word(start, next);
            if (word.size() == 1 && !axis && to_upper(word[0]) >= 'X' && to_upper(word[0]) <= 'Z') {
                axis = to_upper(word[0]) - 'X';
            } else if (const std::optional<Unit> named = axis ? unit_named(word) : std::nullopt) {
                unit = named;
            } else {
                rest += to_upper(word);
            }
        }
    }

    std::optional<int> axis;
    std::optional<Unit> unit;
    std::string rest;
};

/// Between blanks, a unit in brackets is a cell of its own, and belongs to the one before it.
std::vector<Heading> headings_of(const Line& line, char separator) {
    std::vector<std::string> cells;
    for (const std::string_view cell : cells_of(line.text, separator)) {
        if (separator == ' ' && !cells.empty() && cell.find_first_of("([") == 0) {
            cells.back() += cell;
        } else {
            cells.emplace_back(cell);
        }
    }
    return {cells.begin(), cells.end()};
}

bool names_axes(const std::vector<Heading>& headings) {
    return std::ranges::count_if(headings,
                                 [](const Heading& own) { return own.axis.has_value(); }) >= 2;
}

/// Of x, y and z with the same other words, such as point_x and point_y, takes the plainest set.
void pick_by_name(const std::vector<Heading>& headings, const Line& line, Columns& columns) {
    std::map<std::string, std::vector<std::size_t>> sets;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        if (headings[i].axis) sets[headings[i].rest].push_back(i);
        if (!headings[i].axis && headings[i].rest == "PATH") columns.path = i;
    }
    std::vector<std::size_t> picked;
    for (const char* plain : {"", "POINT", "DERIVATIVES0"}) {
        if (const auto set = sets.find(plain);
            picked.empty() && set != sets.end() && set->second.size() >= 2)
            picked = set->second;
    }
    if (picked.empty()) {
        for (const auto& [rest, set] : sets) picked.insert(picked.end(), set.begin(), set.end());
    }
    for (const std::size_t i : picked) {
        const Heading& heading = headings[i];
        if (columns.axes.at(*heading.axis)) {
            throw Unreadable(
                fmt::format("line {}: several columns could be {}; head the one that is meant with "
                            "just that letter",
                            line.number, "xyz"[*heading.axis]));
        }
        if (columns.unit && heading.unit && heading.unit != columns.unit)
            throw Unreadable(
                fmt::format("line {}: its coordinates have different units", line.number));
        columns.axes.at(*heading.axis) = i;
        if (heading.unit) columns.unit = heading.unit;
    }
    columns.are_named = true;
}

void pick_by_place(const std::vector<Heading>& headings, const Layout& layout, const Line& first,
                   Columns& columns) {
    std::vector<std::size_t> numeric;
    for (std::size_t i = 0; i < layout.is_numeric.size(); ++i) {
        if (layout.is_numeric[i]) numeric.push_back(i);
    }
    if (numeric.size() > 2 && numeric[0] < headings.size() && !headings[numeric[0]].axis &&
        std::ranges::count(counters, headings[numeric[0]].rest) > 0) {
        numeric.erase(numeric.begin());
    }
    if (numeric.size() < 2)
        throw Unreadable("it has one column of numbers, and points need two or three");
    if (numeric.size() > 3) {
        throw Unreadable(fmt::format(
            "line {}: there are {} columns of numbers, and no header that names x and y{}",
            first.number, numeric.size(),
            layout.separator == ',' && first.text.find('.') == std::string_view::npos
                ? "; if its numbers have decimal commas, separate them by semicolons"
                : ""));
    }
    std::copy(numeric.begin(), numeric.end(), columns.axes.begin());
}

/// Whether a line above the points is meant as one of them, though it may be damaged: "1.5 O.2" is,
/// and "NACA 2412" is not.
bool is_meant_as_row(const Cells& cells, const Layout& layout) {
    std::size_t numbers = 0;
    std::size_t others = 0;
    bool has_decimals = false;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const bool is_expected = i < layout.is_numeric.size() && layout.is_numeric[i];
        if (!number_in(cells[i])) {
            others += is_expected ? 1 : 0;
        } else if (is_expected) {
            ++numbers;
            has_decimals = has_decimals || cells[i].find_first_of(".,") != std::string_view::npos;
        }
    }
    if (numbers >= 2 && others == 0) return true;
    if (numbers == 0 || cells.size() != layout.is_numeric.size()) return false;
    const std::string first = to_upper(cells.front());
    const bool starts_as_number = first == "NAN" || first.ends_with("INF") || number_in(first) ||
                                  first.find_first_of(".,") != std::string::npos;
    return starts_as_number && (has_decimals || layout.separator != ' ');
}

/// The header is the last line above the points that has a cell for each column. One that names the
/// axes may lie further up, above a row of units.
void read_header(std::span<const Line> above, const Line& first, const Layout& layout,
                 Columns& columns) {
    const std::size_t width = cells_of(first.text, layout.separator).size();
    std::vector<Heading> unnamed;
    for (std::size_t back = 1; back <= std::min<std::size_t>(above.size(), 3); ++back) {
        const Line& line = above[above.size() - back];
        std::vector<Heading> headings = headings_of(line, layout.separator);
        const bool fits = headings.size() == width ||
                          (headings.size() > width && layout.separator != ' ' && !line.is_comment);
        if (names_axes(headings) && fits) {
            pick_by_name(headings, line, columns);
            if (back == 2 && !columns.unit && unnamed.size() == headings.size())
                columns.unit = unit_named(unnamed.back().rest);
            columns.most_width = headings.size();
            return;
        }
        if (names_axes(headings) && !line.is_comment && layout.separator != ' ') {
            throw Unreadable(fmt::format(
                "line {} has {} columns, and the header has {}{}", first.number, width,
                headings.size(),
                layout.separator == ','
                    ? "; if its numbers have decimal commas, separate them by semicolons"
                    : ""));
        }
        if (back == 1 && headings.size() == width) unnamed = std::move(headings);
    }
    pick_by_place(unnamed, layout, first, columns);
}

}  // namespace

Columns find_columns(std::span<const Line> lines, const Layout& layout) {
    const auto first = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
        return !line.is_comment && is_meant_as_row(cells_of(line.text, layout.separator), layout);
    });
    if (first == lines.end())
        throw Unreadable("it has one column of numbers, and points need two or three");
    const std::span<const Line> above(lines.begin(), first);
    Columns columns{.first_row = above.size(), .most_width = layout.is_numeric.size()};
    read_header(above, *first, layout, columns);
    for (const std::optional<std::size_t> column : columns.axes)
        columns.least_width = std::max(columns.least_width, column.value_or(0) + 1);
    // Between blanks, a missing cell would shift the others.
    if (layout.separator == ' ') columns.least_width = columns.most_width;
    if (!above.empty() && !above.front().is_comment && (above.size() > 1 || !columns.are_named)) {
        const Cells cells = cells_of(above.front().text, layout.separator);
        if (layout.separator == ' ' || cells.size() == 1)
            columns.title = on_one_line(
                std::string(cells.size() == 1 ? cells[0] : trimmed(above.front().text)));
    }
    return columns;
}

}  // namespace bezkit::formats::detail::points
