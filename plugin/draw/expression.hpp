#pragma once

#include <string_view>

namespace bezkit::draw {

/// The value of an expression as DRAW's own commands take it: numbers, `dset` variables, + - * /,
/// parentheses and DRAW's functions. Throws InvalidArgument, with the cause alone, where DRAW would
/// go on with 0, and for a value that is not finite.
double evaluate_expression(std::string_view text);

bool is_expression(std::string_view text);

}  // namespace bezkit::draw
