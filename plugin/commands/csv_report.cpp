#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "commands/report.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::commands::detail {
namespace {

/// Their innermost lists are coordinates.
constexpr std::array<std::string_view, 10> point_keys{
    "point", "derivatives", "tangent",  "normal",       "centre",
    "min",   "max",         "centroid", "least_points", "greatest_points"};
/// Their lists have any length, and stay in one cell as JSON.
constexpr std::array<std::string_view, 4> whole_keys{"degrees", "points", "weights", "notes"};

/// A spreadsheet takes text for a formula by its first character, unless that is an apostrophe.
std::string csv_text(const std::string& given) {
    const std::string text = on_one_line(formats::detail::well_formed(given));
    const bool is_formula = formats::detail::trimmed(text).find_first_of("=+-@") == 0;
    std::string cell = is_formula ? "\"'" : "\"";
    for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
    return cell + '"';
}

/// A value's cells, by what their columns' names have after its key: "", "_x", "_0_x".
using Cells = std::vector<std::pair<std::string, std::string>>;

void add_cells(std::string_view key, const std::string& suffix, const Value& value, Cells& cells) {
    const auto* list = std::get_if<Value::List>(&value.data());
    if (!list || std::ranges::count(whole_keys, key) > 0) {
        const auto* text = std::get_if<std::string>(&value.data());
        cells.emplace_back(suffix, text                 ? csv_text(*text)
                                   : list               ? csv_text(to_json(value))
                                   : value.is_defined() ? to_json(value)
                                                        : "undefined");
        return;
    }
    for (std::size_t i = 0; i < list->size(); ++i) {
        const Value& item = (*list)[i];
        const bool is_coordinate = i < 3 && std::ranges::count(point_keys, key) > 0 &&
                                   !std::holds_alternative<Value::List>(item.data());
        add_cells(key, is_coordinate ? suffix + '_' + "xyz"[i] : fmt::format("{}_{}", suffix, i),
                  item, cells);
    }
}

Cells cells_of(std::string_view key, const Value& value) {
    Cells cells;
    add_cells(key, "", value, cells);
    return cells;
}

/// For each key, the suffixes that its defined values have in any row.
std::map<std::string, std::vector<std::string>> suffixes_of(const std::vector<Row>& rows) {
    std::map<std::string, std::vector<std::string>> suffixes;
    for (const Row& row : rows) {
        for (const auto& [key, value] : row) {
            if (!value.is_defined()) continue;
            std::vector<std::string>& known = suffixes[key];
            for (const auto& [suffix, text] : cells_of(key, value)) {
                if (std::ranges::count(known, suffix) == 0) known.push_back(suffix);
            }
        }
    }
    return suffixes;
}

std::string cell_with(const Cells& cells, const std::string& suffix) {
    for (const auto& [own, text] : cells) {
        if (own == suffix || own.empty()) return text;
    }
    return "";
}

}  // namespace

void print_csv(const std::vector<Row>& rows, const Printer& print) {
    if (rows.empty()) return;
    const std::vector<std::string> keys = columns_of(rows);
    auto suffixes = suffixes_of(rows);
    std::string text;
    for (const std::string& key : keys) {
        if (suffixes[key].empty()) suffixes[key] = {""};
        for (const std::string& suffix : suffixes[key]) text.append(key).append(suffix) += ',';
    }
    text.back() = '\n';
    for (const Row& row : rows) {
        print_if_long(text, print);
        for (const std::string& key : keys) {
            const auto item = std::ranges::find(row, key, &Row::value_type::first);
            const Cells cells = item == row.end() ? Cells() : cells_of(key, item->second);
            for (const std::string& suffix : suffixes[key])
                text.append(cell_with(cells, suffix)) += ',';
        }
        text.back() = '\n';
    }
    print(text);
}

}  // namespace bezkit::commands::detail
