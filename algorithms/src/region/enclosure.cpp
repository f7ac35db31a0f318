// Each loop gets the weight that turns what surrounds it from outside to inside or back, so a hole
// goes through all the overlapping outlines that hold it. The region is where the sum is positive.

#include "region/enclosure.hpp"

#include <bezkit/detail/gaps.hpp>

#include <fmt/format.h>

#include "region/containment.hpp"
#include "region/moments.hpp"

namespace bezkit::detail {
namespace {

void weigh(std::vector<Loop>& loops, const std::vector<Containment>& places) {
    for (const std::size_t i : outermost_first(places)) {
        long around = 0;
        for (const std::size_t container : places[i].containers) around += loops[container].weight;
        // Only dozens of levels of overlapping loops get this far.
        around = std::clamp(around, -1'000'000L, 1'000'000L);
        loops[i].weight = around > 0 ? -around : 1 - around;
    }
}

Outline filled_alone(Loop loop, bool meets_itself, double snap) {
    loop.weight = 1;
    if (meets_itself) return outline_of({&loop, 1}, Fill::nonzero, snap);
    if (signed_area(loop) < 0) loop.sides = reversed(std::move(loop.sides));
    return {{std::move(loop)}, {}};
}

/// Puts each spike into its loop, out and back, to see whether another loop hides it.
void attach_spikes(Outline& outline) {
    std::erase_if(outline.spikes, [&](const std::vector<Side>& spike) {
        const Point2 foot = spike.front().curve.start();
        for (Loop& loop : outline.loops) {
            const auto place = std::ranges::find_if(
                loop.sides, [&](const Side& side) { return side.curve.start() == foot; });
            if (place == loop.sides.end()) continue;
            const std::vector<Side> back = reversed(spike);
            loop.sides.insert(loop.sides.insert(place, back.begin(), back.end()), spike.begin(),
                              spike.end());
            return true;
        }
        return false;
    });
}

}  // namespace

Outline enclosure_of(std::vector<Loop> loops, double snap) {
    return enclosure_of(std::move(loops), snap, snap);
}

Outline enclosure_of(std::vector<Loop> loops, double snap, double own_snap) {
    const std::vector<Containment> places = containments(loops, snap);
    weigh(loops, places);
    const bool any_meet = std::ranges::any_of(
        places, [&](const Containment& place) { return place.meets_others && !place.repeats; });
    Outline all;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        if (places[i].repeats) continue;
        Outline own = filled_alone(loops[i], places[i].meets_itself, own_snap);
        // Even a loop without size is a place to measure from.
        if (own.loops.empty() && own.spikes.empty())
            own.spikes.push_back(std::move(loops[i].sides));
        if (any_meet) attach_spikes(own);
        for (Loop& loop : own.loops) {
            if (loops[i].weight < 0) loop.sides = reversed(std::move(loop.sides));
            all.loops.push_back({std::move(loop.sides), std::abs(loops[i].weight)});
        }
        std::ranges::move(own.spikes, std::back_inserter(all.spikes));
    }
    if (!any_meet) return all;
    Outline merged = outline_of(all.loops, Fill::positive, snap);
    std::ranges::move(all.spikes, std::back_inserter(merged.spikes));
    return merged;
}

std::vector<Loop> closed_loops(std::span<const Path2> paths) {
    std::vector<Loop> loops;
    loops.reserve(paths.size());
    for (const Path2& path : paths) {
        if ((!path.is_closed() && extent(path) > 0) || connected_stretches(path).size() > 1) {
            throw InvalidArgument(
                fmt::format("path {} is open or has a gap, so it encloses nothing", loops.size()));
        }
        loops.push_back(loop_of(path, loops.size()));
    }
    return loops;
}

double fine_snap(std::span<const Path2> paths) {
    const Scale scale = scale_of(paths);
    double snap = 1e-7 * scale.size;
    for (const Path2& path : paths) {
        if (const double size = extent(path); size > 0) snap = std::min(snap, 1e-4 * size);
    }
    return std::max({snap, 256 * scale.resolution, 1e-150});
}

}  // namespace bezkit::detail
