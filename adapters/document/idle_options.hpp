#pragma once

#include <bezkit/conversion.hpp>

#include <string>
#include <string_view>
#include <vector>

// Notes on options that have no effect. An option counts as given if it is not at its default.

namespace bezkit::detail {

/// "the option --view has no effect" and the reason, which follows it directly.
std::string no_effect(std::string_view option, std::string_view reason);

/// Whether a length in `unit` is neither the default tolerance nor that many millimetres.
bool is_chosen_length(double length, Unit unit);

/// For a conversion of curves that gave `summary`, wherever they go.
std::vector<std::string> idle_curve_options(const ConversionOptions& options,
                                            const Summary& summary);

}  // namespace bezkit::detail
