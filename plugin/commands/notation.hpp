#pragma once

#include <bezkit/commands.hpp>

#include <string>
#include <string_view>
#include <vector>

// What a parameter takes beside plain numbers: units, ranges, levels and words.

namespace bezkit::commands::detail {

Parameter with_notation(Notation notation, Parameter parameter);

/// The parameter, whose numbers may then have units.
Parameter as_length(Parameter parameter);

/// The numbers that text stands for, in `unit` if they are lengths. One, unless it takes a list.
std::vector<double> parse_argument(const Parameter& parameter, std::string_view text, Unit unit);

/// "0.5", "0.1mm" or "1/8 in", as a number of `unit`.
double parse_length(std::string_view text, Unit unit);

/// The place of `text` among `words`. Throws InvalidArgument, with a suggestion, if it is not
/// there.
std::size_t choice(std::string_view name, std::string_view text,
                   const std::vector<std::string_view>& words);

}  // namespace bezkit::commands::detail
