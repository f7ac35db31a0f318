#pragma once

#include "formats/step/structure.hpp"

namespace bezkit::formats::detail::step {

/// Adds a product that holds the sound shapes, edges and curves which no product has led to, as
/// when a file has none or has lost them. False if there are no such things.
bool adopt_loose_curves(StepFile& file, const Structure& structure,
                        const std::vector<bool>& dropped, const std::vector<bool>& taken,
                        Findings& findings);

}  // namespace bezkit::formats::detail::step
