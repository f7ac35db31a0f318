#pragma once

#include <bezkit/formats.hpp>

#include <ostream>

namespace bezkit::formats::detail {

/// What a drawing format did with the curves.
struct DrawingReport {
    /// A bound on how far any written curve is from its path, the path's own deviation included.
    double deviation = 0;
    /// The view, the chains that are closed and open, the duplicates: a sentence each.
    std::vector<std::string> notes;
};

DrawingReport write_svg(const Document& document, const DrawingOptions& options, std::ostream& out);
DrawingReport write_dxf(const Document& document, const DrawingOptions& options, std::ostream& out);

}  // namespace bezkit::formats::detail
