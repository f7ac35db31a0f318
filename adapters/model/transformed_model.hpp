#pragma once

#include <bezkit/detail/affine.hpp>

#include <optional>

#include "model/model.hpp"

// Affine maps of solids. One that changes angles makes every surface a B-spline. The result is
// empty if OCCT fails at that, or makes a valid shape invalid.

namespace bezkit::formats::detail {

/// A copy, in which the geometry itself has moved.
std::optional<TopoDS_Shape> transformed(const TopoDS_Shape& shape,
                                        const bezkit::detail::Affine& map);

/// With its assemblies, names, colours and layers. Instances still share their parts, unless the
/// map changes angles.
std::optional<Model> transformed(const Model& model, const bezkit::detail::Affine& map);

/// For the user, where the result is empty and only the edges are given.
inline constexpr const char* faces_not_transformed =
    "OCCT cannot keep the faces valid under this transform, so the result is a wireframe";

}  // namespace bezkit::formats::detail
