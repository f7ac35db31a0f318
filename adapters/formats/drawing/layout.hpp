#pragma once

#include "formats/drawing.hpp"
#include "formats/drawing/stroke.hpp"

namespace bezkit::formats::detail {

/// What to do with curves that are not flat when no view is given.
enum class Depth { project, keep };

/// A document as chains without gaps or overlaps, in the document's unit.
struct Layout {
    std::vector<Chain> chains;
    /// Whether the chains lie at z = 0.
    bool flat = true;
    DrawingReport report;
};

/// Every segment is brought within `limits`. The tolerance covers that, the paths' own deviations
/// and the closing of gaps together.
/// Throws InvalidArgument for a gap, a tolerance or a view that makes no sense.
Layout lay_out(const Document& document, const DrawingOptions& options, Depth depth,
               const Limits& limits = {});

}  // namespace bezkit::formats::detail
