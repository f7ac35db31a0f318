#include <bezkit/error.hpp>
#include <bezkit/unit.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <vector>

#include "text/suggestion.hpp"

namespace bezkit {
namespace {

struct UnitFacts {
    double millimetres;
    std::array<std::string_view, 5> names;
};

// In the order of the enumeration, the symbol first.
constexpr std::array<UnitFacts, 6> units{{
    {0.001, {"um", "µm", "micron", "micrometre", "micrometer"}},
    {1, {"mm", "millimetre", "millimeter"}},
    {10, {"cm", "centimetre", "centimeter"}},
    {1000, {"m", "metre", "meter"}},
    {25.4, {"in", "inch", "inches"}},
    {304.8, {"ft", "foot", "feet"}},
}};

}  // namespace

double millimetres(Unit unit) {
    return units.at(static_cast<std::size_t>(unit)).millimetres;
}

std::string_view symbol(Unit unit) {
    return units.at(static_cast<std::size_t>(unit)).names[0];
}

Unit parse_unit(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    const auto matches = [&](std::string_view name) {
        return !name.empty() &&
               (lower == name || (name.size() > 3 && lower == std::string(name) + 's'));
    };
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (std::any_of(units[i].names.begin(), units[i].names.end(), matches)) {
            return static_cast<Unit>(i);
        }
    }
    std::vector<std::string_view> known;
    for (const UnitFacts& own : units)
        known.insert(known.end(), own.names.begin(), own.names.end());
    std::erase(known, "");
    throw InvalidArgument(fmt::format("the unit '{}' is not um, mm, cm, m, in or ft{}", text,
                                      formats::detail::suggestion(text, known)));
}

}  // namespace bezkit
