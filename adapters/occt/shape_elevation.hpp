#pragma once

#include <bezkit/occt.hpp>

namespace bezkit::occt::detail {

/// The shape as `convert` gives it, with each edge `by` degrees higher. Faces and solids stay.
/// Throws Undefined, with the edge's number, for a degree above 25.
ConvertedShape elevated(const TopoDS_Shape& shape, int by);

}  // namespace bezkit::occt::detail
