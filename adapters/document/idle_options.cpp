#include "document/idle_options.hpp"

#include <fmt/format.h>

namespace bezkit::detail {

std::string no_effect(std::string_view option, std::string_view reason) {
    return fmt::format("the option --{} has no effect {}", option, reason);
}

bool is_chosen_length(double length, Unit unit) {
    return length != default_tolerance && length != default_tolerance / millimetres(unit);
}

std::vector<std::string> idle_curve_options(const ConversionOptions& options,
                                            const Summary& summary) {
    const Limits& limits = options.limits;
    std::vector<std::string> notes;
    if (options.arcs) {
        if (!limits.keep_tangents) notes.push_back(no_effect("free-tangents", "beside --arcs"));
        if (options.keep_analytic) notes.push_back(no_effect("keep-analytic", "beside --arcs"));
        return notes;
    }
    if (limits.max_degree == 1 && !limits.keep_tangents) {
        notes.push_back(no_effect("free-tangents", "on polylines, which keep no tangents"));
    }
    if (limits.max_degree || limits.polynomial) return notes;
    constexpr std::string_view without_limits = "without --max-degree or --polynomial";
    if (!limits.keep_tangents) notes.push_back(no_effect("free-tangents", without_limits));
    if (summary.approximate == 0 && is_chosen_length(options.tolerance, summary.unit)) {
        notes.push_back(
            no_effect("tolerance", fmt::format("{}, since every curve is exact", without_limits)));
    }
    return notes;
}

}  // namespace bezkit::detail
