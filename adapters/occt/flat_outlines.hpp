#pragma once

#include "occt/shared_edges.hpp"

namespace bezkit::occt::detail {

/// A flat face takes its outline from the 3D curves, so where it is thinner than the tolerance
/// their approximations could cross. Its edges get less of the tolerance until they do not.
/// This comes before their conversion.
void keep_flat_outlines_apart(const TopoDS_Shape& shape, SharedEdges& edges,
                              const ConversionOptions& options);

}  // namespace bezkit::occt::detail
