#include <bezkit/offset.hpp>

#include <bezkit/detail/gaps.hpp>

#include <fmt/format.h>

#include "approximate/tolerance.hpp"
#include "curve/hull_bound.hpp"
#include "region/enclosure.hpp"
#include "region/trimmed_offset.hpp"

namespace bezkit {
namespace {

using detail::Loop;
using Sides = std::vector<detail::Side>;

/// Lines in a row become one, across the start of a loop too.
Sides with_whole_lines(Sides sides, double rounding) {
    const auto absorbs = [&](detail::Side& line, const detail::Side& next) {
        if (line.curve.degree() != 1 || next.curve.degree() != 1) return false;
        const double off =
            detail::distance_to_segment(line.curve.end(), line.curve.start(), next.curve.end());
        if (off > rounding) return false;
        line.curve = detail::line_between(line.curve.start(), next.curve.end());
        line.error = std::max(line.error, next.error) + off;
        return true;
    };
    Sides merged;
    merged.reserve(sides.size());
    for (detail::Side& side : sides) {
        if (merged.empty() || !absorbs(merged.back(), side)) merged.push_back(std::move(side));
    }
    if (merged.size() > 2 && merged.back().curve.end() == merged.front().curve.start() &&
        absorbs(merged.back(), merged.front())) {
        merged.front().curve = merged.back().curve;
        merged.front().error = merged.back().error;
        merged.pop_back();
    }
    return merged;
}

}  // namespace

std::vector<OffsetPath> offset(const std::vector<Path2>& paths, double distance, double tolerance,
                               Corners corners) {
    const detail::Scale scale = detail::scale_of(paths);
    const double reach = scale.size + std::abs(distance);
    if (!(reach < 1e100)) {
        throw InvalidArgument(
            fmt::format("the distance {} and the curves' size must be below 1e100", distance));
    }
    const double rounding = 4 * (scale.resolution + detail::epsilon * reach);
    detail::check_tolerance(tolerance, 32 * rounding);
    // A coarse tolerance must not blur the curves, nor the offset with its input.
    const double finest = std::max(128 * rounding, 1e-100);
    const double done = std::abs(distance) > finest ? distance : 0;
    const double fine = std::min(scale.size > 0 ? scale.size / 1000 : tolerance,
                                 std::abs(done != 0 ? done : reach) / 16);
    const double working = std::min(tolerance, std::max(fine, finest));
    // Files keep about twelve digits.
    const double as_exact = std::max(8 * rounding, std::min(1e-12 * reach, working / 1000));

    std::vector<Loop> loops;
    std::vector<Sides> open;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        for (const Path2& stretch : detail::connected_stretches(paths[i])) {
            Loop loop = detail::loop_of(stretch, i);
            if (stretch.is_closed() || stretch.start() == stretch.end()) {
                loops.push_back(std::move(loop));
            } else {
                open.emplace_back(loop.sides.begin() + 1, loop.sides.end());
            }
        }
    }
    return detail::with_a_snap_that_settles(working / 32, [&](double snap) {
        const detail::OffsetRequest request{done, working, snap, rounding, corners};
        std::vector<OffsetPath> result;
        const auto add = [&](std::vector<Sides> chains) {
            for (Sides& chain : chains) {
                const Sides sides = with_whole_lines(std::move(chain), rounding);
                const double error = detail::largest_error(sides);
                const double deviation = (error > as_exact ? error : 0) + std::abs(distance - done);
                if (deviation > tolerance) throw NotConverged("the offset misses the tolerance");
                result.push_back({detail::path_of(sides), deviation, sides.front().origin});
            }
        };
        if (!loops.empty()) add(offset_of_region(loops, request));
        for (const Sides& path : open) add(offset_of_open_path(path, request));
        std::ranges::stable_sort(result, {}, &OffsetPath::origin);
        return result;
    });
}

}  // namespace bezkit
