#include "cli/fitted_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "cli/folding.hpp"
#include "cli/terminal.hpp"
#include "commands/report.hpp"

namespace bezkit::cli {
namespace {

using Column = TextTable::Column;
using Widths = std::vector<std::size_t>;

constexpr std::size_t gutter = 2;
constexpr std::string_view word_ends = "/_";

std::size_t row_count(const TextTable& table) {
    return table.columns.front().cells.size();
}

/// The least width at which no number, and no word of a usual length, is cut.
std::size_t folded_width(std::string_view text) {
    constexpr std::size_t long_word = 18;
    std::size_t widest = 0;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(" /_"), text.size() - 1);
        const std::string_view word = text.substr(0, text[end] == ' ' ? end : end + 1);
        const bool is_number = word.find_first_not_of("0123456789.e+-(),") == std::string::npos;
        widest = std::max(widest, is_number ? word.size() : std::min(width_of(word), long_word));
        text.remove_prefix(end + 1);
    }
    return widest;
}

enum class Folding { keys, cells };

/// Narrows the widest columns first. Nothing if that is not enough.
std::optional<Widths> widths_within(const TextTable& table, std::size_t width, Folding folding) {
    Widths widths;
    Widths least;
    for (const auto& [key, cells] : table.columns) {
        std::size_t& own = widths.emplace_back(key.size());
        std::size_t& floor = least.emplace_back(folded_width(key));
        for (const std::string& cell : cells) {
            const std::size_t whole = std::min(width_of(cell), width + 1);
            own = std::max(own, whole);
            floor = std::max(floor, folding == Folding::cells ? folded_width(cell) : whole);
        }
    }
    for (std::size_t total =
             std::accumulate(widths.begin(), widths.end(), gutter * (widths.size() - 1));
         total > width; --total) {
        std::size_t* widest = nullptr;
        for (std::size_t i = 0; i < widths.size(); ++i) {
            if (widths[i] > least[i] && (widest == nullptr || widths[i] > *widest))
                widest = &widths[i];
        }
        if (widest == nullptr) return std::nullopt;
        --*widest;
    }
    return widths;
}

/// The lines of a row, or without one of the keys.
std::string lines_of(const TextTable& table, const Widths& widths, std::optional<std::size_t> row) {
    std::vector<std::string> lines;
    std::size_t start = 0;
    for (std::size_t i = 0; i < widths.size(); start += widths[i++] + gutter) {
        const Column& column = table.columns[i];
        const auto pieces = folded(row ? column.cells[*row] : column.key, widths[i], word_ends);
        lines.resize(std::max(lines.size(), pieces.size()));
        for (std::size_t k = 0; k < pieces.size(); ++k)
            lines[k].append(start - std::min(start, width_of(lines[k])), ' ').append(pieces[k]);
    }
    return fmt::format("{}\n", fmt::join(lines, "\n"));
}

void print_columns(const TextTable& table, const Widths& widths) {
    std::string text = lines_of(table, widths, std::nullopt);
    for (std::size_t row = 0; row < row_count(table); ++row) {
        text += lines_of(table, widths, row);
        commands::detail::print_if_long(text, print_result);
    }
    print_result(text);
}

std::string block_of(const TextTable& table, std::size_t row, std::size_t width) {
    std::size_t indent = 0;
    for (const Column& column : table.columns)
        indent = std::max(indent, column.key.size() + gutter);
    std::string text;
    for (const auto& [key, cells] : table.columns)
        text += hanging(fmt::format("{:{}}", key, indent), cells[row], width);
    return text;
}

void print_blocks(const TextTable& table, std::size_t width) {
    std::string text;
    for (std::size_t row = 0; row < row_count(table); ++row) {
        text.append(row > 0 ? "\n" : "").append(block_of(table, row, width));
        commands::detail::print_if_long(text, print_result);
    }
    print_result(text);
}

/// Narrow columns of many lines read worse than blocks. The first rows stand for all.
bool folds_well(const TextTable& table, const Widths& widths, std::size_t width) {
    std::ptrdiff_t in_columns = 0;
    std::ptrdiff_t in_blocks = 0;
    for (std::size_t row = 0; row < std::min<std::size_t>(row_count(table), 1000); ++row) {
        in_columns += std::ranges::count(lines_of(table, widths, row), '\n');
        in_blocks += std::ranges::count(block_of(table, row, width), '\n') + 1;
    }
    return 3 * in_columns <= 2 * in_blocks;
}

/// Removes the rows that have no value after the repeated columns.
void remove_empty_rows(TextTable& part, std::size_t repeated) {
    TextTable kept;
    kept.columns.reserve(part.columns.size());
    for (const Column& column : part.columns) kept.columns.push_back({column.key, {}});
    for (std::size_t row = 0; row < row_count(part); ++row) {
        const auto is_empty = [&](const Column& column) { return column.cells[row] == "-"; };
        if (std::ranges::all_of(std::span(part.columns).subspan(repeated), is_empty)) continue;
        for (std::size_t i = 0; i < part.columns.size(); ++i)
            kept.columns[i].cells.push_back(part.columns[i].cells[row]);
    }
    part = std::move(kept);
}

/// Prints nothing, and gives false, if some column does not fit beside the repeated ones.
bool print_in_parts(const TextTable& table, std::size_t width) {
    const auto rest = table.columns.begin() + static_cast<std::ptrdiff_t>(table.repeated);
    const TextTable start{{table.columns.begin(), rest}};
    std::vector<TextTable> parts{start};
    for (auto column = rest; column != table.columns.end(); ++column) {
        parts.back().columns.push_back(*column);
        if (parts.back().columns.size() == table.repeated + 1 || fits(parts.back(), width))
            continue;
        parts.back().columns.pop_back();
        parts.emplace_back(start).columns.push_back(*column);
    }
    std::vector<Widths> widths;
    widths.reserve(parts.size());
    for (TextTable& part : parts) {
        remove_empty_rows(part, table.repeated);
        auto own = widths_within(part, width, fits(part, width) ? Folding::keys : Folding::cells);
        if (!own) return false;
        widths.push_back(std::move(*own));
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) print_result("\n");
        print_columns(parts[i], widths[i]);
    }
    return true;
}

void remove_constant_columns(TextTable& table) {
    std::vector<std::string> constants;
    const auto first = static_cast<std::ptrdiff_t>(std::max<std::size_t>(table.repeated, 1));
    for (auto column = table.columns.begin() + first; column != table.columns.end();) {
        const auto& [key, cells] = *column;
        if (std::ranges::count(cells, cells.front()) < std::ssize(cells)) {
            ++column;
            continue;
        }
        constants.push_back(key + " = " + cells.front());
        column = table.columns.erase(column);
    }
    if (!constants.empty())
        table.remarks.push_back(fmt::format("in every row: {}", fmt::join(constants, "; ")));
}

void print_rows(TextTable& table, std::size_t width) {
    const bool has_several = row_count(table) > 1;
    if (has_several && !fits(table, width)) shorten_names(table);
    if (row_count(table) > 3 && !fits(table, width)) remove_constant_columns(table);
    if (const auto widths = widths_within(table, width, Folding::keys))
        return print_columns(table, *widths);
    if (has_several && table.repeated > 0 && print_in_parts(table, width)) return;
    const auto widths = widths_within(table, width, Folding::cells);
    if (has_several && widths && folds_well(table, *widths, width))
        return print_columns(table, *widths);
    print_blocks(table, width);
}

}  // namespace

const TextTable::Column* TextTable::find(const std::string& key) const {
    const auto found = std::ranges::find(columns, key, &Column::key);
    return found == columns.end() ? nullptr : &*found;
}

bool fits(const TextTable& table, std::size_t width) {
    return widths_within(table, width, Folding::keys).has_value();
}

void shorten_names(TextTable& table) {
    std::vector<std::string*> names;
    for (auto& [key, cells] : table.columns) {
        if (key != "name" && key != "other_name") continue;
        for (std::string& cell : cells) names.push_back(&cell);
    }
    std::map<std::string, std::size_t> parts;
    for (const std::string* name : names) ++parts[name->substr(0, name->rfind('/') + 1)];
    if (parts.empty()) return;
    const auto& [part, count] =
        *std::ranges::max_element(parts, {}, &decltype(parts)::value_type::second);
    const bool is_in_all = count == names.size();
    const std::string mark = is_in_all ? "" : ".../";
    if (part.size() <= 2 * mark.size() || 2 * count <= names.size()) return;
    for (std::string* name : names) {
        if (name->starts_with(part)) name->replace(0, part.size(), mark);
    }
    table.remarks.push_back(is_in_all ? fmt::format("each name starts with '{}'", part)
                                      : fmt::format("{} stands for '{}'", mark, part));
}

void print_fitted(TextTable table, std::size_t width) {
    print_rows(table, width);
    if (!table.remarks.empty()) print_result("\n");
    for (const std::string& remark : table.remarks) print_result(hanging("", remark, width));
}

}  // namespace bezkit::cli
