#pragma once

#include <variant>

#include "formats/drawing.hpp"
#include "formats/output/cad_writers.hpp"
#include "occt/edge_conversion.hpp"

namespace bezkit::formats::detail {

/// A format that holds faces as well as curves.
struct ModelFormat {
    Notes (*write)(const Model&, std::ostream&, const Progress&);
    occt::detail::PCurves pcurves;
    /// Whether an instance may be scaled or mirrored.
    bool holds_any_placement = false;
};

/// A format that lays curves on paper, and needs a share of the tolerance for it.
struct DrawingFormat {
    DrawingReport (*write)(const Document&, const DrawingOptions&, std::ostream&);
};

/// A format that holds a document as it is.
struct DocumentFormat {
    std::string (*to_text)(const Document&);
};

using OutputFormat = std::variant<ModelFormat, DrawingFormat, DocumentFormat>;

/// The format of the file's ending, in any case. Throws InvalidArgument if there is none.
OutputFormat output_format(const std::filesystem::path& file);

}  // namespace bezkit::formats::detail
