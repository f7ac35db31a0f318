#pragma once

#include "intersect/stages.hpp"

// A corridor is a run that goes on for as long as both paths can advance within the margin of each
// other, whatever their angle. The search's own runs end at every corner and tight turn.

namespace bezkit::detail::intersection {

class CorridorFinder {
public:
    CorridorFinder(const Encounter& encounter, const Hits& hits);

    /// The run, continued at both ends.
    Run around(const Run& run) const;
    /// `alike` says whether the two paths are to be travelled the same way.
    Run through(Place place, bool alike) const;

private:
    /// Whether each path is travelled with its parameter.
    using Course = std::array<bool, 2>;

    Run continued(const Run& run, bool alike) const;
    /// The steps from `start` on, in the order of travel.
    Run walk(Place start, Course course) const;
    /// Walks up to a long stretch, and gives that stretch's far end if there is one.
    std::optional<Place> walk_to_stretch(Place start, Course course, Run& steps) const;
    const Hit* stretch_ahead(const Hit& step, Course course) const;

    const Encounter& encounter_;
    /// Those that are quicker to skip than to walk, along the first path.
    Hits stretches_;
};

/// Whether one of the corridor's hits holds the place.
bool passes(const Run& corridor, Place place);

}  // namespace bezkit::detail::intersection
