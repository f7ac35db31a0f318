#include "formats/points/table_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>

#include "source/findings.hpp"
#include "source/limits.hpp"
#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::points {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t lines_sampled = 40;
/// No table of points has more, and a long line of anything else is not worth cutting up.
constexpr std::size_t most_columns = 10'000;

/// A spreadsheet's "#N/A", "#DIV/0!" or "#NAME?" is a damaged cell, and starts no comment.
bool starts_with_an_error(std::string_view line) {
    const std::string_view word = line.substr(0, line.find_first_of(",; \t|"));
    return word == "#N/A" ||
           (word.starts_with("###") && word.find_first_not_of('#') == npos &&
            line.find_first_of(",;\t") == word.size()) ||
           (word.size() > 3 && word[0] == '#' && word == to_upper(word) &&
            (word.ends_with('!') || word.ends_with('?')));
}

/// Takes the first cell off the line, which starts with no blank but a tab that separates.
std::string_view take_cell(std::string_view& line, char separator) {
    const auto separates = [&](char c) { return separator == ' ' ? is_blank(c) : c == separator; };
    std::size_t end = 0;
    for (bool quoted = false; end < line.size() && (quoted || !separates(line[end])); ++end) {
        if (line[end] == '"' && line.front() == '"') quoted = !quoted;
    }
    std::string_view cell = trimmed(line.substr(0, end));
    line.remove_prefix(std::min(end + 1, line.size()));
    if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"')
        cell = trimmed(cell.substr(1, cell.size() - 2));
    return cell;
}

/// How well a separator cuts the lines: more is better, the first figure before all.
auto score(const std::vector<Cells>& rows) {
    long with_numbers = 0;
    long words = 0;
    std::map<std::size_t, long> widths;
    long alike = 0;
    for (const Cells& cells : rows) {
        if (count_numbers(cells) < 2) continue;
        ++with_numbers;
        words += std::ranges::count_if(
            cells, [](std::string_view cell) { return !cell.empty() && !is_numeric(cell); });
        alike = std::max(alike, ++widths[cells.size()]);
    }
    // A title may hold numbers under one separator only, so a row or two decide nothing.
    return std::tuple(with_numbers > 0,
                      4 * with_numbers + alike - 2 * std::min(words, with_numbers));
}

/// "P1" and "Point 1" are, but "5mm", "P1: 5" and a number behind a typeset dash are spoilt
/// numbers.
bool is_label(std::string_view cell) {
    if (std::ranges::none_of(cell, is_digit)) return true;
    const char first = to_upper(cell[0]);
    const bool starts_as_a_word = is_letter(first) || first == '_' || first == '#' ||
                                  ((first & 0x80) != 0 && !cell.starts_with("\xE2\x80"));
    return starts_as_a_word && cell.find_first_of(":=") == npos;
}

void find_numeric_columns(const std::vector<Cells>& rows, Layout& layout) {
    std::vector<std::size_t> numbers;
    std::vector<std::size_t> present;
    for (const Cells& cells : rows) {
        if (count_numbers(cells) < 2) continue;
        numbers.resize(std::max(numbers.size(), cells.size()));
        present.resize(numbers.size());
        for (std::size_t i = 0; i < cells.size(); ++i) {
            numbers[i] += is_numeric(cells[i]) || !is_label(cells[i]) ? 1 : 0;
            ++present[i];
        }
    }
    // A column that half of the rows have is kept, so that the others are found to lack it.
    for (std::size_t i = 0; i < present.size() && 2 * present[i] >= present[0]; ++i)
        layout.has_numbers.push_back(2 * numbers[i] >= present[i]);
    const auto first = static_cast<std::size_t>(std::ranges::find(layout.has_numbers, true) -
                                                layout.has_numbers.begin());
    layout.starts_with_whole_numbers = std::ranges::all_of(rows, [&](const Cells& cells) {
        const double value = first < cells.size() ? number_in(cells[first]).value_or(0) : 0;
        return value == std::floor(value);
    });
}

/// The vertices of an STL or OBJ mesh make no polyline.
bool is_of_a_mesh(const Cells& cells) {
    constexpr std::array<std::string_view, 6> keywords{"v",     "f",      "vertex",
                                                       "facet", "VERTEX", "FACET"};
    return cells.size() > 3 && std::ranges::count(keywords, cells[0]) > 0;
}

/// Between blanks, a line with more words than numbers is prose.
bool looks_like_a_table(const std::vector<Cells>& rows, char separator) {
    const auto is_row = [&](const Cells& cells) {
        const std::size_t numbers = count_numbers(cells);
        return numbers >= 2 && (separator != ' ' || 2 * numbers > cells.size());
    };
    const auto is_lone_number = [](const Cells& cells) {
        return cells.size() == 1 && count_numbers(cells) == 1;
    };
    if (rows.empty() || (separator == ' ' && std::ranges::any_of(rows, is_of_a_mesh))) return false;
    const auto count = static_cast<std::size_t>(std::ranges::count_if(rows, is_row));
    return 2 * count >= rows.size() || (count >= 2 && is_row(rows.back())) ||
           (rows.size() > 2 && std::all_of(rows.begin() + 1, rows.end(), is_lone_number));
}

}  // namespace

std::vector<Line> lines_of(std::string_view text) {
    std::vector<Line> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        std::string_view line = take_line(text);
        const std::string_view content = trimmed(line);
        if (content.find_first_not_of(",;\" \t") == npos) continue;
        // Spreadsheets are told the separator in this way.
        if (number == 1 && starts_in_any_case(content, "SEP=")) continue;
        const bool is_comment =
            (content.find_first_of("#%!") == 0 && !starts_with_an_error(content)) ||
            content.starts_with("//");
        line = is_comment
                   ? content.substr(std::min(content.find_first_not_of("#%!/"), content.size()))
                   : line.substr(0, content.data() + content.size() - line.data());
        lines.push_back({line, number, is_comment});
        if (lines.size() > limits::drawn_items)
            throw Unreadable(
                fmt::format("it has more than the limit of {} rows", limits::drawn_items));
    }
    return lines;
}

Cells cells_of(std::string_view line, char separator) {
    Cells cells;
    while (cells.size() < most_columns) {
        while (!line.empty() && is_blank(line.front()) &&
               (separator == ' ' || line.front() != separator))
            line.remove_prefix(1);
        if (line.empty() || (separator == ' ' && !cells.empty() &&
                             (line.find_first_of("#!") == 0 || line.starts_with("//"))))
            break;
        cells.push_back(take_cell(line, separator));
    }
    // A comment, or MATLAB's semicolon, may follow the last number.
    if (const std::size_t mark =
            cells.empty() ? npos
                          : std::min(cells.back().find_first_of("#!;"), cells.back().find("//"));
        mark != npos && number_in(trimmed(cells.back().substr(0, mark))) &&
        (cells.back()[mark] != ';' || mark + 1 == cells.back().size())) {
        cells.back() = trimmed(cells.back().substr(0, mark));
    }
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    return cells;
}

std::optional<double> number_in(std::string_view cell) {
    constexpr std::string_view typeset_minus = "\u2212";
    const std::size_t comma = cell.find(',');
    if (comma == npos && !cell.starts_with(typeset_minus)) return to_number(cell);
    std::string plain(cell);
    if (comma != npos) plain[comma] = '.';
    if (cell.starts_with(typeset_minus)) plain.erase(0, typeset_minus.size() - 1).front() = '-';
    return to_number(plain);
}

bool is_numeric(std::string_view cell) {
    if (number_in(cell)) return true;
    const std::string word = to_upper(cell.substr(cell.find_first_of("+-") == 0 ? 1 : 0));
    return word == "NAN" || word == "INF" ||
           (!word.empty() && is_digit(word[0]) && word.find_first_not_of("0123456789.,E+") == npos);
}

std::size_t count_numbers(const Cells& cells) {
    return std::ranges::count_if(cells, is_numeric);
}

Layout layout_of(std::span<const Line> lines) {
    std::vector<std::string_view> sample;
    for (auto line = lines.rbegin(); line != lines.rend() && sample.size() < lines_sampled;
         ++line) {
        if (!line->is_comment) sample.insert(sample.begin(), line->text);
    }
    Layout layout;
    std::vector<Cells> best;
    for (const char separator : {';', '\t', ',', '|', ' '}) {
        std::vector<Cells> rows;
        rows.reserve(sample.size());
        for (const std::string_view line : sample) rows.push_back(cells_of(line, separator));
        if (!best.empty() && score(rows) <= score(best)) continue;
        best = std::move(rows);
        layout.separator = separator;
    }
    find_numeric_columns(best, layout);
    layout.is_table = looks_like_a_table(best, layout.separator);
    return layout;
}

}  // namespace bezkit::formats::detail::points
