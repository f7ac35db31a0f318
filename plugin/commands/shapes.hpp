#pragma once

#include <bezkit/commands.hpp>
#include <bezkit/occt.hpp>

// What hosts that hold OCCT shapes have in common.

namespace bezkit::commands::detail {

/// A path for each edge, except that a wire becomes one path, whose parameter runs through its
/// edges.
Document paths_of(const TopoDS_Shape& shape, double tolerance = default_tolerance);

/// Adds the paths, wires, faces and notes of `more`.
void append(Document& document, Document more);

/// The command `convert` on a whole shape, which keeps its faces and solids.
occt::ConvertedShape convert_shape(const TopoDS_Shape& shape, const Arguments& arguments);

/// The command `transform` on a whole shape. Empty if OCCT cannot keep it valid.
std::optional<TopoDS_Shape> transform_shape(const TopoDS_Shape& shape, const Arguments& arguments);

/// The path in segments of degree 1 to 25, which OCCT can hold, within `tolerance`.
NamedPath within_occt_limits(NamedPath named, double tolerance);

}  // namespace bezkit::commands::detail
