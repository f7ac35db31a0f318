#pragma once

#include <string>
#include <string_view>
#include <vector>

// Numbers and points as people type or paste them. Each function throws InvalidArgument for text
// that is not what it expects, or that could be read in two ways.

namespace bezkit::commands::detail {

/// Undoes what word processors and web pages do to minus signs, spaces and µ.
std::string plain_text(std::string_view typed);

/// A finite number, or a fraction such as 1/3.
double parse_number(std::string_view text);

/// The words between commas, spaces or semicolons, in brackets or not.
std::vector<std::string> list_items(std::string_view text);

/// Those words as numbers.
std::vector<double> parse_numbers(std::string_view text);

/// Points that all have two coordinates or all three: "0,0 1,2", "(0, 0), (1, 2)", "0 0; 1 2",
/// or a point a line.
std::vector<std::vector<double>> parse_points(std::string_view text);

}  // namespace bezkit::commands::detail
