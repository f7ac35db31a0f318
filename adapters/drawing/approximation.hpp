#pragma once

#include "drawing/layout.hpp"

// The last step of a layout: its chains become what the format holds, within what each stroke has
// left of the tolerance. Both fill in the figures of the report, and take `noise` for no deviation.

namespace bezkit::formats::detail {

/// Makes cubics of the strokes that are outside the limits.
void apply_limits(Layout& layout, const Document& document, const Limits& limits, double tolerance,
                  double noise);

/// Makes lines and arcs of all. Strokes that are such already stay as they are, and neighbours
/// among the others are fitted as one.
void apply_arcs(Layout& layout, const Document& document, double tolerance, double noise);

}  // namespace bezkit::formats::detail
