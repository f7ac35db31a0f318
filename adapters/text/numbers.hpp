#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bezkit::formats::detail {

/// Whether `text` is a finite decimal number, whose exponent may be marked E or D.
bool is_number(std::string_view text);

/// The value of what `is_number` accepts. One that is too small for a double is 0.
std::optional<double> to_number(std::string_view text);

/// Rounded to `places` decimals, without an exponent, trailing zeros or a sign on zero.
std::string decimal(double value, int places);

/// "1 edge", "2 edges".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace bezkit::formats::detail
