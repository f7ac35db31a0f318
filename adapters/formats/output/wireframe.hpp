#pragma once

#include "formats/model_curves.hpp"

namespace bezkit::formats::detail {

/// The paths that `options.paths` and `options.face` pick; all, if neither is given. Throws
/// InvalidArgument for a path or a face that does not exist.
Wireframe select(Wireframe wireframe, const ConvertOptions& options);

/// Named free edges, in a part for each run of paths that have one in common. A path that has an
/// edge in `wireframe.edges` gets that edge's own curve. Throws Undefined for a path that no edge
/// can hold.
Model to_model(const Wireframe& wireframe);

}  // namespace bezkit::formats::detail
