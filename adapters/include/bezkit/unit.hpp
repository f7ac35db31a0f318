#pragma once

#include <string_view>

namespace bezkit {

enum class Unit { micrometre, millimetre, centimetre, metre, inch, foot };

/// How many millimetres one of `unit` is.
double millimetres(Unit unit);

/// "um", "mm", "cm", "m", "in" or "ft".
std::string_view symbol(Unit unit);

/// Takes a symbol or an English name, in any case. Throws InvalidArgument for anything else.
Unit parse_unit(std::string_view text);

}  // namespace bezkit
