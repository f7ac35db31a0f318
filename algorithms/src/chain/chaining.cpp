#include <bezkit/detail/chaining.hpp>

#include <algorithm>

#include "chain/steps.hpp"

namespace bezkit::detail {
namespace {

/// Gives how many of the input paths have no stroke left.
std::size_t remove_points(std::vector<Stroke>& strokes, std::size_t paths, double tolerance) {
    std::erase_if(strokes, [&](const Stroke& stroke) {
        return stroke.from == stroke.to && extent(stroke.path) <= 2 * tolerance;
    });
    std::vector<bool> drawn(paths);
    for (const Stroke& stroke : strokes) drawn[stroke.origin] = true;
    return static_cast<std::size_t>(std::count(drawn.begin(), drawn.end(), false));
}

}  // namespace

Chaining chain(std::vector<Stroke> strokes, std::size_t paths, double tolerance, double gap) {
    const Vertices vertices(strokes, tolerance);
    const std::size_t points = remove_points(strokes, paths, tolerance);
    const Overlaps overlaps = remove_overlaps(strokes, vertices);
    join_loose_ends(strokes, vertices, std::max(gap, tolerance));
    return {to_chains(std::move(strokes), vertices), points, overlaps};
}

}  // namespace bezkit::detail
