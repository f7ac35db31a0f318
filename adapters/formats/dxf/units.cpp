#include "formats/dxf/units.hpp"

#include <fmt/format.h>

#include <array>

namespace bezkit::formats::detail::dxf {
namespace {

constexpr double survey_foot = 1'200'000.0 / 3937;

/// In millimetres, for $INSUNITS from 1.
constexpr std::array<double, 24> unit_lengths{
    25.4,                   // inch
    304.8,                  // foot
    1'609'344,              // mile
    1,                      // millimetre
    10,                     // centimetre
    1e3,                    // metre
    1e6,                    // kilometre
    25.4e-6,                // microinch
    25.4e-3,                // mil
    914.4,                  // yard
    1e-7,                   // ångström
    1e-6,                   // nanometre
    1e-3,                   // micrometre
    100,                    // decimetre
    1e4,                    // decametre
    1e5,                    // hectometre
    1e12,                   // gigametre
    1.495978707e14,         // astronomical unit
    9.4607304725808e18,     // light year
    3.0856775814913673e19,  // parsec
    survey_foot,            // US survey foot
    survey_foot / 12,       // US survey inch
    survey_foot * 3,        // US survey yard
    survey_foot * 5280,     // US survey mile
};

}  // namespace

bool is_unit_code(int code) {
    return code >= 0 && code <= std::ssize(unit_lengths);
}

Scale scale_for(int code, Unit wanted, Findings& findings) {
    if (code == 0) {
        findings.note(fmt::format("it names no unit ($INSUNITS), so {} is assumed; --unit sets it",
                                  symbol(wanted)));
        return {wanted};
    }
    const double length = unit_lengths.at(code - 1);
    using enum Unit;
    for (const Unit unit : {micrometre, millimetre, centimetre, metre, inch, foot}) {
        if (millimetres(unit) == length) return {unit};
    }
    return {wanted, length / millimetres(wanted)};
}

}  // namespace bezkit::formats::detail::dxf
