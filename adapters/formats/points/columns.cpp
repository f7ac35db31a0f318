#include "formats/points/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formats/points/headings.hpp"
#include "source/encoding.hpp"
#include "source/findings.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::points {
namespace {

/// Whether the first column counts or times the rows. "N" may also be a survey's northing.
bool counts_rows(const Heading& heading, const Layout& layout) {
    constexpr std::array<std::string_view, 14> counters{"",       "FRAME", "I",  "ID",   "IDX",
                                                        "INDEX",  "N",     "NO", "NODE", "NR",
                                                        "NUMBER", "POINT", "PT", "ROW"};
    if (heading.axis) return false;
    return heading.rest == "T" || heading.rest == "TIME" ||
           (layout.starts_with_whole_numbers && std::ranges::count(counters, heading.rest) > 0);
}

[[noreturn]] void refuse_twin_axes(std::size_t line, int axis) {
    throw Unreadable(
        fmt::format("line {0}: several columns could be {1}; head only the right one with {1}",
                    line, "xyz"[axis]));
}

void take_unit(const std::vector<Heading>& headings, const Line& line, Columns& columns) {
    for (const std::optional<std::size_t> column : columns.axes) {
        if (!column || *column >= headings.size() || headings[*column].unit.empty()) continue;
        const std::string& unit = headings[*column].unit;
        if (!columns.unit.empty() && unit_named(unit) != unit_named(columns.unit))
            throw Unreadable(
                fmt::format("line {}: its coordinates have different units", line.number));
        columns.unit = unit;
    }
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
        const int axis = *headings[i].axis;
        if (columns.axes.at(axis)) refuse_twin_axes(line.number, axis);
        columns.axes.at(axis) = i;
    }
    // A column that is in no set, such as "z (depth)", fills an axis that is still open.
    for (const auto& [rest, set] : sets) {
        std::optional<std::size_t>& column = columns.axes.at(*headings[set[0]].axis);
        if (set.size() == 1 && !column) column = set[0];
    }
    columns.are_named = true;
}

std::string_view advice_on_commas(const Line& row, const Layout& layout) {
    if (layout.separator != ',' || row.text.find('.') != std::string_view::npos) return "";
    return "; if its numbers have decimal commas, separate them by semicolons";
}

void pick_by_place(const std::vector<Heading>& headings, const Layout& layout, const Line& first,
                   Columns& columns) {
    std::vector<std::size_t> numeric;
    for (std::size_t i = 0; i < layout.has_numbers.size(); ++i) {
        if (layout.has_numbers[i]) numeric.push_back(i);
    }
    if (numeric.size() > 2 && numeric[0] < headings.size() &&
        counts_rows(headings[numeric[0]], layout))
        numeric.erase(numeric.begin());
    if (numeric.size() < 2)
        throw Unreadable("it has one column of numbers, and points need two or three");
    if (numeric.size() > 3) {
        throw Unreadable(fmt::format(
            "line {}: there are {} columns of numbers, and no header that names x and y{}",
            first.number, numeric.size(), advice_on_commas(first, layout)));
    }
    const auto starts_with_y = [&](std::size_t i) {
        return i < headings.size() && (headings[i].axis == 1 || headings[i].rest.starts_with('Y'));
    };
    if (std::ranges::count_if(numeric, starts_with_y) > 1) refuse_twin_axes(first.number - 1, 1);
    std::copy(numeric.begin(), numeric.end(), columns.axes.begin());
}

/// Whether a line above the points is meant as one of them, though it may be damaged: "1.5 O.2" is,
/// and "NACA 2412" is not.
bool is_meant_as_row(const Cells& cells, const Layout& layout) {
    std::size_t numbers = 0;
    std::size_t others = 0;
    bool has_decimals = false;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const bool is_expected = i < layout.has_numbers.size() && layout.has_numbers[i];
        if (!is_numeric(cells[i])) {
            others += is_expected ? 1 : 0;
        } else if (is_expected) {
            ++numbers;
            has_decimals = has_decimals || cells[i].find_first_of(".,") != std::string_view::npos;
        }
    }
    if (numbers >= 2 && others == 0) return true;
    // A lone whole number is a count, or the name of an airfoil.
    if (numbers == 0 || cells.size() == 1) return has_decimals;
    const bool starts_as_number =
        is_numeric(cells[0]) || (cells[0].find_first_of(".,") != std::string_view::npos &&
                                 std::ranges::any_of(cells[0], is_digit));
    return cells.size() <= layout.has_numbers.size() && starts_as_number &&
           (has_decimals || layout.separator != ' ');
}

/// Whether the line just above a row is one too, with a gap or a word in place of a number. A title
/// between blanks, such as "Wing 1.5", can look the same, so there the word must mean a gap.
bool is_row_with_a_gap(const Line& line, const Layout& layout) {
    const Cells cells = cells_of(line.text, layout.separator);
    if (line.is_comment || cells.size() != layout.has_numbers.size() || count_numbers(cells) == 0)
        return false;
    const auto is_gap = [](std::string_view cell) {
        constexpr std::array<std::string_view, 7> words{"", "-", "?", "NA", "N/A", "NULL", "NONE"};
        return cell.starts_with('#') || std::ranges::count(words, to_upper(cell)) > 0;
    };
    const auto decimals = std::ranges::count_if(cells, [](std::string_view cell) {
        return is_numeric(cell) && cell.find_first_of(".,") != std::string_view::npos;
    });
    if (names_axes(headings_of(line, layout.separator, layout.has_numbers.size()))) return false;
    if (std::ranges::any_of(cells, is_gap)) return true;
    return layout.separator == ' ' ? decimals >= 2 : decimals >= 1 || count_numbers(cells) >= 2;
}

/// Whether a line between the header and the points is a row of units. It then sets the unit.
bool read_units(const Line& line, char separator, Columns& columns) {
    const Cells cells = cells_of(line.text, separator);
    if (count_numbers(cells) > 0) return false;
    std::vector<Heading> units;
    units.reserve(cells.size());
    for (const std::string_view cell : cells) units.emplace_back(fmt::format("unit {}", cell));
    take_unit(units, line, columns);
    return std::ranges::any_of(units, [](const Heading& own) { return !own.unit.empty(); }) ||
           std::ranges::all_of(cells, [](std::string_view cell) {
               return cell.empty() || cell.find_first_of("([-=") == 0;
           });
}

/// A header that names the axes may lie a few lines above the first sound row. Any other is the
/// last line above it.
void read_header(std::span<const Line> above, const Line& first, const Layout& layout,
                 Columns& columns) {
    constexpr std::size_t most_between = 10;
    const std::size_t width = layout.has_numbers.size();
    std::vector<Heading> unnamed;
    for (std::size_t i = above.size(); i-- > 0 && i + most_between >= above.size();) {
        const Line& line = above[i];
        std::vector<Heading> headings =
            headings_of(line, layout.separator, layout.has_numbers.size());
        const bool is_strict = layout.separator != ' ' && !line.is_comment;
        if (names_axes(headings) &&
            (headings.size() == width || (is_strict && headings.size() > width))) {
            pick_by_name(headings, line, columns);
            take_unit(headings, line, columns);
            columns.most_width = headings.size();
            columns.first_row = i + 1;
            if (i + 1 < above.size() && read_units(above[i + 1], layout.separator, columns))
                ++columns.first_row;
            return;
        }
        if (names_axes(headings) && is_strict) {
            throw Unreadable(fmt::format("line {} has {} columns, and the header has {}{}",
                                         first.number, width, headings.size(),
                                         advice_on_commas(first, layout)));
        }
        if (i + 1 == above.size() && headings.size() == width) unnamed = std::move(headings);
    }
    pick_by_place(unnamed, layout, first, columns);
    if (!unnamed.empty()) take_unit(unnamed, above.back(), columns);
}

std::string title_in(const Line& line, char separator) {
    const Cells cells = cells_of(line.text, separator);
    if (line.is_comment || (separator != ' ' && cells.size() > 1)) return "";
    return on_one_line(std::string(cells.size() == 1 ? cells[0] : trimmed(line.text)));
}

}  // namespace

Columns find_columns(std::span<const Line> lines, const Layout& layout) {
    auto first = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
        return !line.is_comment && is_meant_as_row(cells_of(line.text, layout.separator), layout);
    });
    if (first == lines.end()) {
        first = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
            return !line.is_comment && count_numbers(cells_of(line.text, layout.separator)) >= 2;
        });
    }
    if (first == lines.end())
        throw Unreadable("it has one column of numbers, and points need two or three");
    while (first != lines.begin() && is_row_with_a_gap(first[-1], layout)) --first;
    const std::span<const Line> above(lines.begin(), first);
    Columns columns{.first_row = above.size(), .most_width = layout.has_numbers.size()};
    read_header(above, *first, layout, columns);
    for (const std::optional<std::size_t> column : columns.axes)
        columns.least_width = std::max(columns.least_width, column.value_or(0) + 1);
    // Between blanks, a missing cell would shift the others.
    if (layout.separator == ' ') columns.least_width = columns.most_width;
    if (above.size() > (columns.are_named ? 1 : 0) &&
        !names_axes(headings_of(above[0], layout.separator, layout.has_numbers.size())))
        columns.title = title_in(above[0], layout.separator);
    return columns;
}

}  // namespace bezkit::formats::detail::points
