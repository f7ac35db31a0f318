#include "formats/step/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "formats/step/attributes.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::step {
namespace {

constexpr double degree = std::numbers::pi / 180;

constexpr std::pair<std::string_view, int> prefixes[] = {
    {".EXA.", 18},  {".PETA.", 15},  {".TERA.", 12},   {".GIGA.", 9},
    {".MEGA.", 6},  {".KILO.", 3},   {".HECTO.", 2},   {".DECA.", 1},
    {".DECI.", -1}, {".CENTI.", -2}, {".MILLI.", -3},  {".MICRO.", -6},
    {".NANO.", -9}, {".PICO.", -12}, {".FEMTO.", -15}, {".ATTO.", -18}};

struct UnitSize {
    /// In millimetres or radians.
    double size;
    std::string_view base;
    /// How many conversions lead to the SI unit.
    int conversions;
};

std::optional<UnitSize> size_of_unit(const StepFile& file, Index unit) {
    double factor = 1;
    for (int conversions = 0; conversions < limits::nesting; ++conversions) {
        if (file[unit].is("SI_UNIT")) {
            const Attributes own(file, unit, "SI_UNIT");
            int power = own[1].text() == ".METRE." ? 3 : 0;
            for (const auto& [name, exponent] : prefixes)
                power += own[0].text() == name ? exponent : 0;
            const double size = factor * std::pow(10.0, power);
            if (!(size > 1e-30 && size < 1e30)) break;
            return UnitSize{size, own[1].text(), conversions};
        }
        const Index measure = Attributes(file, unit, "CONVERSION_BASED_UNIT")[1].target();
        const Attributes conversion(file, measure, "MEASURE_WITH_UNIT", 0);
        factor *= measure_of(conversion[0]).value_or(0);
        unit = conversion[1].target();
    }
    return std::nullopt;
}

void read_uncertainty(const StepFile& file, Index context, Units& units) {
    std::optional<double> least;
    for (const Value item : file[context].record("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT")[0]) {
        const Attributes measure(file, item.target(), "MEASURE_WITH_UNIT", 0);
        const std::optional<UnitSize> unit = size_of_unit(file, measure[1].target());
        if (!unit || unit->base != ".METRE.") continue;
        least = std::min(least.value_or(HUGE_VAL), measure_of(measure[0]).value_or(0) * unit->size);
    }
    if (least) units.uncertainty = std::clamp(*least, 1e-7, 1.0);
}

Units read_units(const StepFile& file, Index context, Findings& findings) {
    Units units;
    bool is_nested = false;
    for (const Value item : Attributes(file, context, "GLOBAL_UNIT_ASSIGNED_CONTEXT", 2)[0]) {
        const Value entity = item.entity();
        const std::optional<UnitSize> unit = size_of_unit(file, item.target());
        const bool is_length = entity.is("LENGTH_UNIT") || (unit && unit->base == ".METRE.");
        const bool is_angle = entity.is("PLANE_ANGLE_UNIT") || (unit && unit->base == ".RADIAN.");
        if (!is_length && !is_angle) continue;
        if (!unit) {
            findings.flaw(file.describe({item.target(), "is a unit whose size is not given"}));
            continue;
        }
        is_nested |= unit->conversions > 1 || entity.size() == 1;
        (is_length ? units.length : units.angle) = unit->size;
        (is_length ? units.has_length : units.has_angle) = true;
    }
    // A degree is often given in a few digits, with which 360 of them would not close a circle.
    if (std::abs(units.angle / degree - 1) < 1e-3) units.angle = degree;
    units.is_plain = units.has_length && units.has_angle && !is_nested &&
                     file[context].is("GEOMETRIC_REPRESENTATION_CONTEXT");
    read_uncertainty(file, context, units);
    return units;
}

Index context_of(const StepFile& file, Index representation) {
    return Attributes(file, representation, "REPRESENTATION", 0)[2].target();
}

}  // namespace

UnitTable::UnitTable(const StepFile& file, const Structure& structure, Findings& findings)
    : context_of_(file.size(), missing) {
    std::vector<Index> representations = geometric_representations(file);
    for (const Index other : file.all_like({"SHAPE_REPRESENTATION"}))
        representations.push_back(other);
    for (const Index representation : representations) {
        const Index context = context_of(file, representation);
        if (!structure.shape[representation] ||
            members(file[representation]).kind() != Kind::list || context == missing)
            continue;
        context_of_[representation] = context;
        if (!contexts_.contains(context)) contexts_[context] = read_units(file, context, findings);
        if (!main_.has_length) main_ = contexts_[context];
    }
    for (auto& [context, units] : contexts_) {
        if (!units.has_length) units.length = main_.length;
    }
    assign_contexts(structure);
    check_cones(file, findings);
}

void UnitTable::assign_contexts(const Structure& structure) {
    const std::vector<Index>& order = structure.survey.children_first;
    for (auto parent = order.rbegin(); parent != order.rend(); ++parent) {
        for (const Index child : structure.references.children(*parent)) {
            if (context_of_[child] == missing) context_of_[child] = context_of_[*parent];
        }
    }
}

void UnitTable::check_cones(const StepFile& file, Findings& findings) {
    for (const Index cone : file.all("CONICAL_SURFACE")) {
        const auto context = contexts_.find(context_of_[cone]);
        if (context == contexts_.end() || context->second.has_angle) continue;
        // In radians, a cone's half angle is less than a right one.
        const bool in_degrees = std::abs(file[cone][0][3].number().value_or(0)) > 90 * degree;
        if (in_degrees) context->second.angle = degree;
    }
    for (const Index cone : file.all("CONICAL_SURFACE")) {
        if (context_of_[cone] == missing || of(cone).has_angle) continue;
        findings.flaw(fmt::format("it names no unit of angle, so {} are taken",
                                  of(cone).angle == 1 ? "radians" : "degrees"));
    }
}

const Units& UnitTable::of(Index entity) const {
    const auto found = contexts_.find(entity < context_of_.size() ? context_of_[entity] : missing);
    return found == contexts_.end() ? main_ : found->second;
}

}  // namespace bezkit::formats::detail::step
