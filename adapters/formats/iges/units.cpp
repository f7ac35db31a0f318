#include "formats/iges/units.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/iges/parameters.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::iges {
namespace {

/// Places in the Global section, from 0.
constexpr std::size_t model_scale = 12;
constexpr std::size_t unit_flag = 13;
constexpr std::size_t unit_word = 14;
constexpr std::size_t least_distance = 18;

struct KnownUnit {
    int flag;
    double millimetres;
    /// Each between blanks, in the singular.
    std::string_view names;
};

constexpr KnownUnit known_units[] = {
    {1, 25.4, " IN INCH INCHES "},
    {2, 1, " MM MILLIMETER MILLIMETRE "},
    {4, 304.8, " FT FOOT FEET "},
    {5, 1609344, " MI MILE "},
    {6, 1000, " M METER METRE "},
    {7, 1e6, " KM KILOMETER KILOMETRE "},
    {8, 0.0254, " MIL THOU "},
    {9, 0.001, " UM MICRON MICROMETER MICROMETRE "},
    {10, 10, " CM CENTIMETER CENTIMETRE "},
    {11, 0.0000254, " UIN MICROINCH MICROINCHES "},
};

std::string unit_name_in(const IgesFile& file) {
    if (file.global.size() <= unit_word) return {};
    std::string_view text = file.texts.data() + file.global[unit_word].text;
    if (file.global[unit_word].kind == Kind::text) text.remove_prefix(text.find('H') + 1);
    return to_upper(trimmed(text));
}

/// The flag decides, unless it refers to the name or is left out. Without either, it is the inch.
const KnownUnit* find_unit(std::optional<double> flag, const std::string& name) {
    for (const KnownUnit& unit : known_units) {
        if (flag == unit.flag) return &unit;
    }
    if (!flag && name.empty()) return &known_units[0];
    const std::string singular = name.substr(0, name.size() - (name.ends_with('S') ? 1 : 0));
    for (const KnownUnit& unit : known_units) {
        for (const std::string& word : {name, singular}) {
            if (unit.names.find(' ' + word + ' ') != std::string_view::npos) return &unit;
        }
    }
    return nullptr;
}

}  // namespace

Units read_units(IgesFile& file, Findings& findings) {
    if (file.global.size() <= unit_flag) return {};
    const std::string name = unit_name_in(file);
    const KnownUnit* unit = find_unit(number_of(file, file.global[unit_flag]), name);
    if (!unit) {
        findings.flaw(
            fmt::format("its unit, {}, is not known, so millimetres are taken", excerpt(name)));
        unit = &known_units[1];
    }
    std::vector<Parameter> flag;
    add_integer(file, flag, unit->flag);
    file.global[unit_flag] = flag[0];

    if (const double scale = number_of(file, file.global[model_scale]).value_or(1);
        scale != 1 && scale != 0) {
        findings.note(fmt::format(
            "its model scale is {}: lengths are as the file has them, and the real object's are "
            "these divided by {}",
            scale, scale));
    }
    const double resolution = file.global.size() > least_distance
                                  ? number_of(file, file.global[least_distance]).value_or(0)
                                  : 0;
    return {unit->millimetres, std::clamp(resolution * unit->millimetres, 1e-7, 1.0)};
}

}  // namespace bezkit::formats::detail::iges
