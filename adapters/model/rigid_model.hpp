#pragma once

#include "model/model.hpp"

namespace bezkit::formats::detail {

/// The shape with its geometry where any placements that scale or mirror had put it. OCCT's
/// algorithms go wrong on such placements.
TopoDS_Shape baked(const TopoDS_Shape& shape);

/// STEP and IGES place a part by turning and moving it, and OCCT's writers ignore the rest of a
/// placement. So if anything is scaled or mirrored, this gives a model with a part of its own for
/// each instance, and a note; otherwise the model as it is.
Model with_rigid_placements(const Model& model);

}  // namespace bezkit::formats::detail
