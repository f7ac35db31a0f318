#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

// The lines and cells of a table, however they are separated.

namespace bezkit::formats::detail::points {

struct Line {
    /// Without blanks at its end, and without the mark of a comment.
    std::string_view text;
    /// Counted from 1.
    std::size_t number;
    bool is_comment;
};

/// All but empty lines, and rows of empty cells. Throws Unreadable past the limit.
std::vector<Line> lines_of(std::string_view text);

using Cells = std::vector<std::string_view>;

/// Without blanks and quotes, and without empty cells at the end. The separator ' ' stands for any
/// run of blanks.
Cells cells_of(std::string_view line, char separator);

/// With a decimal point or a decimal comma.
std::optional<double> number_in(std::string_view cell);

/// Whether it is a number, or is meant as one: "1,234.5", "1e999", "NaN".
bool is_numeric(std::string_view cell);

std::size_t count_numbers(const Cells& cells);

/// What the last lines of a table, which are past any title, say about all its rows.
struct Layout {
    char separator = ',';
    /// For each column of the usual row, whether most of those lines have a number there, or
    /// something else that is no label.
    std::vector<bool> has_numbers{};
    /// Whether the first such column has whole numbers only.
    bool starts_with_whole_numbers = false;
    /// Whether enough of them have two numbers or more, or all have one.
    bool is_table = false;
};

Layout layout_of(std::span<const Line> lines);

}  // namespace bezkit::formats::detail::points
