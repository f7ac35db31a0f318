#pragma once

#include "occt/edge_conversion.hpp"

namespace bezkit::occt::detail {

/// Converts each edge once, however many instances share it, and counts it for each of them.
/// Everything that refers to the shape or its parts still does so afterwards.
Summary convert_in_place(const TopoDS_Shape& shape, const ConversionOptions& options,
                         PCurves pcurves);

/// What a summary says of lines and conics that `keep_analytic` spared.
std::string kept_analytic_note(std::size_t edges);

}  // namespace bezkit::occt::detail
