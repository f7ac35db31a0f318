#pragma once

#include "formats/step/units.hpp"

namespace bezkit::formats::detail::step {

/// Spells out what OCCT would take wrongly: units that are made of other units or are left out,
/// and the axes that a placement leaves to the standard's default.
void correct_for_occt(StepFile& file, const UnitTable& units);

}  // namespace bezkit::formats::detail::step
