#pragma once

#include "region/mesh.hpp"

namespace bezkit::detail {

/// Which winding numbers are inside.
enum class Fill { nonzero, positive, not_negative };

struct Outline {
    /// Simple loops with the inside on their left, in the order of the input.
    std::vector<Loop> loops;
    /// Chains that stand out from them, where the region or a gap in it is thinner than the snap
    /// distance, as at a cusp. They enclose nothing, but distances are measured from them.
    std::vector<std::vector<Side>> spikes;
};

/// The boundary of what the loops fill, made of parts of their own curves.
Outline outline_of(std::span<const Loop> loops, Fill fill, double snap);

}  // namespace bezkit::detail
