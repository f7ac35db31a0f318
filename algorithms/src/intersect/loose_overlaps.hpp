#pragma once

#include "intersect/corridor.hpp"

namespace bezkit::detail::intersection {

struct LooseOverlaps {
    std::vector<Meeting> overlaps;
    /// For each group, whether one of them stands for it.
    std::vector<bool> has_overlap;
};

/// The overlaps within the encounter's tolerance. One of two different paths that lies within
/// another is left out, unless it needs no tolerance.
LooseOverlaps loose_overlaps(const Encounter& encounter, const CorridorFinder& corridors,
                             const std::vector<Group>& groups);

}  // namespace bezkit::detail::intersection
