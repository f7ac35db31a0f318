#include <bezkit/detail/nesting.hpp>

#include "region/containment.hpp"
#include "region/enclosure.hpp"

namespace bezkit::detail {

std::vector<std::size_t> nesting_depths(const std::vector<Path2>& loops) {
    std::vector<Loop> closed;
    closed.reserve(loops.size());
    for (const Path2& path : loops) closed.push_back(loop_of(path, closed.size()));
    const std::vector<Containment> places = with_a_snap_that_settles(
        fine_snap(loops), [&](double snap) { return containments(closed, snap); });
    std::vector<std::size_t> depths(loops.size());
    for (const std::size_t i : outermost_first(places)) {
        for (const std::size_t container : places[i].containers)
            depths[i] = std::max(depths[i], depths[container] + 1);
    }
    return depths;
}

}  // namespace bezkit::detail
