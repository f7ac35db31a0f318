#pragma once

#include <bezkit/detail/chaining.hpp>
#include <bezkit/format_options.hpp>

namespace bezkit::formats::detail {

using bezkit::detail::Chain;
using bezkit::detail::Stroke;

/// What a drawing format did with the curves.
struct DrawingReport {
    /// A bound on how far the drawing and the paths are from each other, with the paths' own
    /// deviations and the duplicates that are left out.
    double deviation = 0;
    std::size_t segments = 0;
    int highest_degree = 0;
    /// How many paths were exact, and are not in the drawing.
    std::size_t approximated = 0;
    /// The view, the chains that are closed and open, the duplicates: a sentence each.
    std::vector<std::string> notes;
    /// Whether the curves were neither flat nor projected.
    bool in_space = false;
};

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

/// The tolerance covers the paths' own deviations, the closing of gaps, and the medium's limits or
/// the fitting of arcs.
/// Throws InvalidArgument for a gap, a tolerance or a view that makes no sense.
Layout lay_out(const Document& document, const DrawingOptions& options, const Medium& medium);

}  // namespace bezkit::formats::detail
