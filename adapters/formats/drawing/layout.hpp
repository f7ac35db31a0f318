#pragma once

#include <bezkit/detail/chaining.hpp>

#include "formats/drawing.hpp"

namespace bezkit::formats::detail {

using bezkit::detail::Chain;
using bezkit::detail::Stroke;

/// What a format can hold, and what it needs.
struct Medium {
    /// A stroke that is outside them becomes plain cubics.
    Limits limits{};
    /// Curves that are not flat stay in space unless a view is given.
    bool holds_space = false;
    /// A stroke has no start of its own, but goes on exactly where the one before it ended.
    bool shares_ends = true;
};

/// A document as chains without gaps or overlaps, in the document's unit.
struct Layout {
    std::vector<Chain> chains;
    /// Whether the chains lie at z = 0.
    bool flat = true;
    DrawingReport report;
};

/// The tolerance covers the paths' own deviations, the closing of gaps and the medium's limits.
/// Throws InvalidArgument for a gap, a tolerance or a view that makes no sense.
Layout lay_out(const Document& document, const DrawingOptions& options, const Medium& medium);

}  // namespace bezkit::formats::detail
