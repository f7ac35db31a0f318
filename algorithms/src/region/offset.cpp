// The trimmed offset is the boundary of what the raw offset winds around: see raw_offset.hpp. A
// region shrinks as its surroundings grow, and an open path keeps one side of the band about it. A
// hole that a disc holds whole leaves a false loop, which lies too near the input and is dropped.

#include <bezkit/offset.hpp>

#include <bezkit/detail/gaps.hpp>
#include <bezkit/path_index.hpp>

#include <fmt/format.h>

#include "approximate/tolerance.hpp"
#include "curve/hull_bound.hpp"
#include "region/enclosure.hpp"
#include "region/moments.hpp"
#include "region/raw_offset.hpp"

namespace bezkit {
namespace {

using detail::Fill;
using detail::Loop;
using detail::Outline;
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

class Offsetter {
public:
    Offsetter(double distance, double tolerance, double snap, Corners corners)
        : budget_{std::abs(distance), 0.7 * tolerance, snap},
          tolerance_(tolerance),
          backwards_(distance < 0),
          corners_(corners) {}

    std::vector<Sides> of_region(std::vector<Loop> loops) const {
        Outline source = detail::enclosure_of(std::move(loops), budget_.snap);
        std::vector<Sides> result;
        if (budget_.distance == 0) {
            for (Loop& loop : source.loops) result.push_back(std::move(loop.sides));
            return result;
        }
        std::vector<Path2> boundary;
        for (Loop& loop : source.loops) {
            loop.sides = turned(std::move(loop.sides));
            boundary.push_back(detail::path_of(loop.sides));
        }
        for (const Sides& spike : source.spikes) boundary.push_back(detail::path_of(spike));
        if (boundary.empty()) return {};
        const PathIndex<2> index(std::move(boundary));
        for (const bool both_sides : {false, true}) {
            result = grown(source, index, both_sides);
            const auto is_sound = [&](const Sides& sides) {
                return std::ranges::none_of(sides, [&](const detail::Side& side) {
                    return side.bridge && is_too_near(side, index);
                });
            };
            if (corners_ != Corners::bevel && !std::ranges::all_of(result, is_sound)) continue;
            for (Sides& sides : result) sides = turned(std::move(sides));
            return result;
        }
        throw NotConverged("the offset could not be trimmed");
    }

    std::vector<Sides> of_open_path(const Sides& path) const {
        if (budget_.distance == 0) return {path};
        const Loop band = detail::raw_offset_around(turned(path), budget_, corners_);
        std::vector<Sides> parts;
        for (Loop& loop : detail::outline_of({&band, 1}, Fill::positive, budget_.snap).loops) {
            Sides& sides = loop.sides;
            if (is_sliver(loop)) continue;
            std::rotate(sides.begin(), std::ranges::find(sides, true, &detail::Side::spare),
                        sides.end());
            for (std::size_t i = 0; i < sides.size(); ++i) {
                if (sides[i].spare) continue;
                if (i == 0 || sides[i - 1].spare) parts.emplace_back();
                parts.back().push_back(sides[i]);
            }
        }
        std::ranges::sort(parts, {}, [](const Sides& sides) { return sides.front().rank; });
        if (backwards_) std::reverse(parts.begin(), parts.end());
        for (Sides& sides : parts) sides = turned(std::move(sides));
        return parts;
    }

private:
    Sides turned(Sides sides) const {
        return backwards_ ? detail::reversed(std::move(sides)) : std::move(sides);
    }

    /// A curl smaller than the snap distance can run the wrong way round. Then the offset to one
    /// side misses a part, which the band on both sides of the boundary has.
    std::vector<Sides> grown(const Outline& source, const PathIndex<2>& index,
                             bool both_sides) const {
        std::vector<Loop> raw;
        raw.reserve(source.loops.size());
        for (const Loop& loop : source.loops) {
            raw.push_back(detail::raw_offset(loop.sides, budget_, corners_));
            if (!both_sides) continue;
            raw.push_back(
                detail::raw_offset(detail::reversed(loop.sides), budget_, Corners::round));
            raw.push_back({loop.sides});
        }
        for (const Sides& spike : source.spikes)
            raw.push_back(detail::raw_offset_around(spike, budget_, Corners::round));
        const Fill fill = backwards_ ? Fill::not_negative : Fill::positive;
        std::vector<Sides> result;
        for (Loop& loop : detail::outline_of(raw, fill, budget_.snap).loops) {
            if (!is_false(loop, index) && !is_sliver(loop)) result.push_back(std::move(loop.sides));
        }
        return result;
    }

    bool is_too_near(const detail::Side& side, const PathIndex<2>& index) const {
        const auto [path, place] = index.nearest(side.curve(0.5));
        // Bevels pass nearer to their corners. The paths' joints have whole parameters.
        if (corners_ == Corners::bevel && place.t == std::round(place.t)) return false;
        return place.distance < budget_.distance - tolerance_;
    }

    /// A loop is false all round or not at all.
    bool is_false(const Loop& loop, const PathIndex<2>& index) const {
        const detail::Side* longest = nullptr;
        double most = 0;
        double balance = 0;
        for (const detail::Side& side : loop.sides) {
            const double length = detail::polygon_length(side.curve);
            balance += side.bridge ? -length : length;
            if (side.bridge || length <= most) continue;
            most = length;
            longest = &side;
        }
        return longest == nullptr || balance < 0 || is_too_near(*longest, index);
    }

    /// Approximations of one curve from both sides, as in the middle of a wall, enclose slivers.
    bool is_sliver(const Loop& loop) const {
        if (detail::largest_error(loop.sides) < budget_.snap / 16) return false;
        double length = 0;
        for (const detail::Side& side : loop.sides) length += detail::polygon_length(side.curve);
        return std::abs(detail::signed_area(loop)) < tolerance_ * length / 2 &&
               detail::outline_of({&loop, 1}, Fill::nonzero, tolerance_).loops.empty();
    }

    detail::OffsetBudget budget_;
    double tolerance_;
    bool backwards_;
    Corners corners_;
};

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
        const Offsetter offsetter(done, working, snap, corners);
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
        if (!loops.empty()) add(offsetter.of_region(loops));
        for (const Sides& path : open) add(offsetter.of_open_path(path));
        std::ranges::stable_sort(result, {}, &OffsetPath::origin);
        return result;
    });
}

}  // namespace bezkit
