#pragma once

#include "model/model_curves.hpp"

namespace bezkit::formats::detail {

/// The paths that `options.paths` and `options.face` pick; all, if neither is given. Throws
/// InvalidArgument for a path or a face that does not exist.
Wireframe select(Wireframe wireframe, const ConvertOptions& options);

/// The model's edges, or its cut by the plane. Throws InvalidArgument if that cuts nothing.
Wireframe wireframe_of(const Model& model, const std::optional<Plane>& section,
                       const ReadOptions& options);

}  // namespace bezkit::formats::detail
