#include <bezkit/detail/bodies.hpp>

#include <map>

#include "region/enclosure.hpp"

namespace bezkit::detail {

std::vector<OffsetPath> united_bodies(const std::vector<Path2>& loops,
                                      std::span<const std::size_t> bodies, double contact) {
    std::map<std::size_t, std::vector<Loop>> by_body;
    for (std::size_t i = 0; i < loops.size(); ++i)
        by_body[bodies[i]].push_back(loop_of(loops[i], i));
    const double rounding = 256 * scale_of(loops).resolution;
    const Outline all = with_a_snap_that_settles(std::max(contact, rounding), [&](double snap) {
        std::vector<Loop> boundaries;
        for (const auto& [body, own] : by_body)
            std::ranges::move(enclosure_of(own, snap).loops, std::back_inserter(boundaries));
        return outline_of(boundaries, Fill::positive, snap);
    });
    std::vector<OffsetPath> result;
    result.reserve(all.loops.size());
    for (const Loop& loop : all.loops) {
        const double error = largest_error(loop.sides);
        result.push_back(
            {path_of(loop.sides), error > rounding ? error : 0, loop.sides.front().origin});
    }
    return result;
}

}  // namespace bezkit::detail
