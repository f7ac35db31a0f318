#pragma once

#include <bezkit/error.hpp>

#include "region/outline.hpp"

// What closed paths enclose.

namespace bezkit::detail {

/// The boundary of the region that region.hpp describes. A loop that meets nothing is only turned
/// to have the inside on its left.
Outline enclosure_of(std::vector<Loop> loops, double snap);

/// The same, where a loop meets itself only within the finer `own_snap`.
Outline enclosure_of(std::vector<Loop> loops, double snap, double own_snap);

/// Throws InvalidArgument for a path that is open or has a gap.
std::vector<Loop> closed_loops(std::span<const Path2> paths);

/// For work that takes no tolerance: far below any feature, and well above rounding.
double fine_snap(std::span<const Path2> paths);

/// `work(snap)`, or with a smaller distance if it throws NotConverged.
template <class Work>
auto with_a_snap_that_settles(double snap, const Work& work) {
    for (int attempt = 0; attempt < 4; ++attempt, snap *= 0.6) {
        try {
            return work(snap);
        } catch (const NotConverged&) {
            continue;
        }
    }
    return work(snap);
}

}  // namespace bezkit::detail
