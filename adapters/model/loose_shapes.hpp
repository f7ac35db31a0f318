#pragma once

#include "model/model.hpp"

namespace bezkit::formats::detail {

/// A BREP file can call a shape internal or external although it is part of nothing but compounds.
/// That says nothing, but OCCT's STEP and IGES writers would drop it. This turns it forward.
void turn_loose_shapes_forward(const Model& model);

}  // namespace bezkit::formats::detail
