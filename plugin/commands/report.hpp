#pragma once

#include <bezkit/commands.hpp>

#include <functional>

namespace bezkit::commands::detail {

/// Takes a report piece by piece, so that a long one is never held whole.
using Printer = std::function<void(std::string_view)>;

/// Prints the text and empties it, once there is enough of it.
void print_if_long(std::string& text, const Printer& print);

/// The keys of all rows, in the order in which they first come.
std::vector<std::string> columns_of(const std::vector<Row>& rows);

std::string to_json(const Value& value);

/// As `print_table` shows it.
std::string to_cell(const Value& value);

/// {"results": [ROW, ...]}, a row a line, with numbers that read back to the same double.
void print_json(const std::vector<Row>& rows, const Printer& print);

/// Aligned columns under their keys, with numbers to 15 digits.
void print_table(const std::vector<Row>& rows, const Printer& print);

/// A header and a line for each row, with the numbers of JSON. A point has a column for each
/// coordinate, such as point_x. Text is quoted, and never starts as a formula does.
void print_csv(const std::vector<Row>& rows, const Printer& print);

/// A parameter's help, with its default or the word "required".
std::string help_line(const Parameter& parameter);

/// Breaks text into lines of at most `width` characters.
std::string wrapped(std::string_view text, std::size_t width = 96);

/// Control characters, such as a line break in a name, become spaces.
std::string on_one_line(std::string text);

}  // namespace bezkit::commands::detail
