#pragma once

#include <bezkit/document.hpp>

#include <span>

// Quick pictures of the curves alone, without the analysis that the command `plot` does.

namespace bezkit::python {

/// A small SVG figure, with the control polygons if they are few. Nothing if there is no path, or
/// the figure cannot be drawn or would burden a notebook.
std::optional<std::string> svg_sketch(std::span<const NamedPath> paths, std::string_view unit);

/// One line through all paths, within 2e-5 of their size. As Matplotlib wants it, a point of NaNs
/// stands in each gap.
std::vector<Point3> polyline_sketch(std::span<const NamedPath> paths);

}  // namespace bezkit::python
