#include "commands/typed_text.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace bezkit::commands::detail {
namespace {

using Words = std::vector<std::string>;

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

/// The pieces between any of `separators` that hold more than spaces and commas, without those.
Words cut(std::string_view text, std::string_view separators) {
    Words pieces;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
        const std::string_view piece = text.substr(start, end - start);
        const std::size_t first = piece.find_first_not_of(" ,");
        if (first != std::string_view::npos) {
            pieces.emplace_back(piece.substr(first, piece.find_last_not_of(" ,") - first + 1));
        }
        start = end + 1;
    }
    return pieces;
}

/// The runs of numbers that commas hold together: "0, 0 1, 2" has two.
Words comma_groups(std::string_view row) {
    std::string text;
    for (const char c : row) {
        while (c == ',' && text.ends_with(' ')) text.pop_back();
        if (c != ' ' || !text.ends_with(',')) text += c;
    }
    return cut(text, " ");
}

[[noreturn]] void refuse_decimal_comma(std::string_view text) {
    throw InvalidArgument(fmt::format(
        "'{}' is ambiguous: a comma may be a decimal comma or a separator; write decimals with a "
        "point, as in 0.5,1.5",
        text));
}

/// A spreadsheet may put a point on each line, with semicolons between its coordinates.
bool is_semicolon_table(const Words& lines) {
    return lines.size() > 1 && std::all_of(lines.begin(), lines.end(), [](const std::string& line) {
               const Words cells = cut(line, ";");
               return cells.size() > 1 && cells.size() <= 3 &&
                      line.find_first_of("([{") == std::string::npos &&
                      cut(line, "; ").size() == cells.size() &&
                      (line.find(',') == std::string::npos || line.find('.') == std::string::npos);
           });
}

/// The points of a row that is not the only one: usually just one.
Words points_of_row(const std::string& row, bool has_decimal_points) {
    if (row.find(',') == std::string::npos) return {row};
    Words groups = comma_groups(row);
    if (!has_decimal_points && (groups.size() == 2 || groups.size() == 3))
        refuse_decimal_comma(row);
    return groups;
}

Words points_of_only_row(const std::string& row) {
    const auto all_are_points = [](const Words& pieces) {
        return std::all_of(pieces.begin(), pieces.end(), [](const std::string& piece) {
            const std::size_t count = cut(piece, ", ").size();
            return count == 2 || count == 3;
        });
    };
    // "0 0, 1 2" and "0,0, 1,2" have their commas between the points.
    for (Words pieces : {cut(row, ","), cut(replaced(row, ", ", ";"), ";")}) {
        if (all_are_points(pieces)) return pieces;
    }
    return row.find(',') == std::string::npos ? Words{row} : comma_groups(row);
}

}  // namespace

std::string plain_text(std::string_view typed) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 10> stand_ins{{
        {"\u2212", "-"},
        {"\u2013", "-"},
        {"\u00a0", " "},
        {"\u202f", " "},
        {"\u2009", " "},
        {"\ufeff", ""},
        {"\uff0c", ","},
        {"\u03bc", "\u00b5"},
        {"\t", " "},
        {"\r", "\n"},
    }};
    std::string text(typed);
    for (const auto& [from, to] : stand_ins) text = replaced(std::move(text), from, to);
    return text;
}

double parse_number(std::string_view text) {
    std::string word = plain_text(text);
    word.erase(0, word.find_first_not_of(" \n"));
    word.erase(word.find_last_not_of(" \n") + 1);
    const char* end = word.data() + word.size();
    double value = 0;
    auto read = std::from_chars(word.data() + (word.starts_with('+') ? 1 : 0), end, value);
    if (read.ec == std::errc() && *read.ptr == '/') {
        double divisor = 0;
        read = std::from_chars(read.ptr + 1, end, divisor);
        value /= divisor;
    }
    if (read.ec != std::errc() || read.ptr != end || !std::isfinite(value)) {
        const bool comma = read.ec == std::errc() && *read.ptr == ',';
        throw InvalidArgument(fmt::format(
            "'{}' is not {}", text,
            comma ? "one number (write decimals with a point, not a comma)" : "a finite number"));
    }
    return value;
}

std::vector<std::string> list_items(std::string_view text) {
    const std::string list = plain_text(text);
    if (list.find(',') != std::string::npos && list.find('.') == std::string::npos &&
        (cut(list, ";").size() > 1 || comma_groups(list).size() > 1)) {
        refuse_decimal_comma(text);
    }
    if (list.find(",,") != std::string::npos) {
        throw InvalidArgument(fmt::format("'{}' lacks a number between two commas", text));
    }
    return cut(list, ", ;\n()[]{}");
}

std::vector<double> parse_numbers(std::string_view text) {
    std::vector<double> numbers;
    for (const std::string& word : list_items(text)) numbers.push_back(parse_number(word));
    return numbers;
}

std::vector<std::vector<double>> parse_points(std::string_view text) {
    const std::string typed = plain_text(text);
    const bool has_decimal_points = typed.find('.') != std::string::npos;
    const bool is_table = is_semicolon_table(cut(typed, "\n"));
    const Words rows = cut(typed, is_table ? "\n" : ";\n()[]{}");
    std::vector<std::vector<double>> points;
    for (const std::string& row : rows) {
        if (is_table && row.find(',') != std::string::npos) refuse_decimal_comma(row);
        for (const std::string& point :
             rows.size() == 1 ? points_of_only_row(row) : points_of_row(row, has_decimal_points)) {
            const std::size_t size = points.emplace_back(parse_numbers(point)).size();
            if (size < 2 || size > 3 || size != points.front().size()) {
                throw InvalidArgument(fmt::format(
                    "point {}, '{}', has {} coordinates, but all need two or all three; write them "
                    "as \"0,0 1.5,2\", with no decimal comma",
                    points.size() - 1, point, size));
            }
        }
    }
    if (points.empty()) throw InvalidArgument("there are no points");
    return points;
}

}  // namespace bezkit::commands::detail
