#pragma once

#include "model/model_curves.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail {

/// Named free edges, in a part for each run of paths that have one in common. A path that has an
/// edge in `wireframe.edges` gets that edge's own curve. Throws Undefined for a path that no edge
/// can hold.
/// Each of the `loops` becomes a closed wire.
Model to_model(const Wireframe& wireframe, const std::vector<Wire>& loops,
               occt::detail::EdgeCurves curves = occt::detail::EdgeCurves::splines);

}  // namespace bezkit::formats::detail
