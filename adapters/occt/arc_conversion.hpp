#pragma once

#include <bezkit/occt.hpp>

// `ConversionOptions::arcs` for shapes. A face cannot keep an edge that is cut into arcs.

namespace bezkit::occt::detail {

/// Whether every edge that has a length lies on a line or a circle.
bool has_only_arc_edges(const TopoDS_Shape& shape);

/// The options that leave such a shape as it is.
ConversionOptions keeping_arcs(ConversionOptions options);

/// A wireframe on lines and circles, with a note if that leaves faces out.
ConvertedShape arc_wireframe(const TopoDS_Shape& shape, const ConversionOptions& options);

}  // namespace bezkit::occt::detail
