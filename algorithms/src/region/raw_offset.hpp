#pragma once

#include <bezkit/offset.hpp>

#include "region/elements.hpp"

// Offsets before they are trimmed. Such a loop winds around a point once for each piece in which
// the disc about the point meets the material, less once for each hole that the disc holds whole.

namespace bezkit::detail {

/// To the right of a closed chain.
Loop raw_offset(const std::vector<Side>& loop, const OffsetBudget& budget, Corners corners);

/// All round an open chain, with round ends. All but its right side is spare.
Loop raw_offset_around(const std::vector<Side>& chain, const OffsetBudget& budget, Corners corners);

}  // namespace bezkit::detail
