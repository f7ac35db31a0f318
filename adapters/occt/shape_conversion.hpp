#pragma once

#include "occt/destination.hpp"

namespace bezkit::occt::detail {

struct ShapeConversion {
    Summary summary;
    /// Those that a destination which ignores p-curves must write with them, without placement.
    std::vector<TopoDS_Face> faces_with_pcurves;
};

/// Converts each edge once, however many instances share it, and counts it for each of them.
/// Everything that refers to the shape or its parts still does so afterwards.
ShapeConversion convert_in_place(const TopoDS_Shape& shape, const ConversionOptions& options,
                                 const Destination& destination = {});

inline constexpr std::string_view analytic_edges_kept =
    "lines and conics that are left as they are";

/// What a summary says of the lines and conics that `keep_analytic` spared, and of those that the
/// destination would not hold.
void note_analytic_edges(std::size_t kept, std::size_t converted, std::vector<std::string>& notes);

}  // namespace bezkit::occt::detail
