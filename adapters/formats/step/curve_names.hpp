#pragma once

#include "formats/step/translation.hpp"

namespace bezkit::formats::detail::step {

/// Gives each free edge whose curve has a name a label with that name, under its part's.
void name_free_curves(const StepFile& file, const Translation& translation);

}  // namespace bezkit::formats::detail::step
