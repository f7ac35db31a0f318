#pragma once

#include "formats/drawing.hpp"
#include "formats/output/cad_writers.hpp"
#include "occt/edge_conversion.hpp"

namespace bezkit::formats::detail {

/// A format holds either a model, with its faces, or only curves. It has one of the two writers.
struct OutputFormat {
    /// In lower case, with the dot.
    std::string_view ending;
    Notes (*write_model)(const Model&, std::ostream&) = nullptr;
    occt::detail::PCurves pcurves = occt::detail::PCurves::ignore;
    DrawingReport (*write_curves)(const Document&, const DrawingOptions&, std::ostream&) = nullptr;
    /// Whether `write_curves` needs a share of the tolerance.
    bool approximates = false;
};

/// The format of the file's ending, in any case. Throws InvalidArgument if there is none.
const OutputFormat& output_format(const std::filesystem::path& file);

}  // namespace bezkit::formats::detail
