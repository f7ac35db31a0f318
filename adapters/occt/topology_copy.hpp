#pragma once

#include <TopoDS_Shape.hxx>

namespace bezkit::occt::detail {

/// New topology, shared among instances as it was, on the same curves and surfaces.
TopoDS_Shape copy_topology(const TopoDS_Shape& shape);

}  // namespace bezkit::occt::detail
