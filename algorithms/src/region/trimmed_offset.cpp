// The trimmed offset is the boundary of what the raw offset winds around: see raw_offset.hpp. A
// region shrinks as its surroundings grow, and an open path keeps one side of the band about it. A
// hole that a disc holds whole leaves a false loop, which lies too near the input and is dropped.

#include "region/trimmed_offset.hpp"

#include <bezkit/path_index.hpp>

#include "measure/control_box.hpp"
#include "numeric/norms.hpp"
#include "region/enclosure.hpp"
#include "region/moments.hpp"
#include "region/raw_offset.hpp"

namespace bezkit::detail {
namespace {

using Sides = std::vector<Side>;

/// Offsets to the right. For a negative distance, the material is all that lies outside the loops.
class Trimmer {
public:
    explicit Trimmer(const OffsetRequest& request)
        : budget_{std::abs(request.distance), 0.7 * request.tolerance, request.snap},
          tolerance_(request.tolerance),
          fill_(request.distance < 0 ? Fill::not_negative : Fill::positive),
          corners_(request.corners) {}

    /// Whether a side of the raw offset has dozens of others about it, by a sample.
    bool is_crowded(const Outline& source) const {
        constexpr std::size_t samples = 64;
        std::size_t count = 0;
        for (const Loop& loop : source.loops) count += loop.sides.size();
        if (count < 4 * samples) return false;
        std::vector<Box2> boxes;
        for (const Loop& loop : source.loops) {
            for (const Side& side : raw_offset(loop.sides, budget_, corners_).sides)
                boxes.push_back(control_box(side.curve));
        }
        const BoxHierarchy tree(boxes);
        std::size_t neighbours = 0;
        for (std::size_t i = 0; i < samples; ++i)
            tree.for_each_meeting(boxes[i * boxes.size() / samples],
                                  [&](std::size_t) { ++neighbours; });
        return neighbours > 40 * samples;
    }

    std::vector<Loop> of_boundary(const Outline& source) const {
        std::vector<Path2> boundary;
        boundary.reserve(source.loops.size() + source.spikes.size());
        for (const Loop& loop : source.loops) boundary.push_back(path_of(loop.sides));
        for (const Sides& spike : source.spikes) boundary.push_back(path_of(spike));
        if (boundary.empty()) return {};
        const PathIndex<2> index(std::move(boundary));
        const auto is_sound = [&](const Loop& loop) {
            return corners_ == Corners::bevel ||
                   std::ranges::none_of(loop.sides, [&](const Side& side) {
                       return side.bridge && is_too_near(side, index);
                   });
        };
        for (const bool both_sides : {false, true}) {
            std::vector<Loop> result = grown(source, index, both_sides);
            if (std::ranges::all_of(result, is_sound)) return result;
        }
        throw NotConverged("the offset could not be trimmed");
    }

    std::vector<Sides> of_open_path(const Sides& path) const {
        const Loop band = raw_offset_around(path, budget_, corners_);
        std::vector<Sides> parts;
        for (Loop& loop : outline_of({&band, 1}, Fill::positive, budget_.snap).loops) {
            Sides& sides = loop.sides;
            if (is_sliver(loop)) continue;
            std::rotate(sides.begin(), std::ranges::find(sides, true, &Side::spare), sides.end());
            for (std::size_t i = 0; i < sides.size(); ++i) {
                if (sides[i].spare) continue;
                if (i == 0 || sides[i - 1].spare) parts.emplace_back();
                parts.back().push_back(sides[i]);
            }
        }
        std::ranges::sort(parts, {}, [](const Sides& sides) { return sides.front().rank; });
        return parts;
    }

private:
    /// A curl smaller than the snap distance can run the wrong way round. Then the offset to one
    /// side misses a part, which the band on both sides of the boundary has.
    std::vector<Loop> grown(const Outline& source, const PathIndex<2>& index,
                            bool both_sides) const {
        std::vector<Loop> raw;
        raw.reserve(source.loops.size());
        for (const Loop& loop : source.loops) {
            raw.push_back(raw_offset(loop.sides, budget_, corners_));
            if (!both_sides) continue;
            raw.push_back(raw_offset(reversed(loop.sides), budget_, Corners::round));
            raw.push_back({loop.sides});
        }
        for (const Sides& spike : source.spikes)
            raw.push_back(raw_offset_around(spike, budget_, Corners::round));
        std::vector<Loop> result = outline_of(raw, fill_, budget_.snap).loops;
        std::erase_if(result,
                      [&](const Loop& loop) { return is_false(loop, index) || is_sliver(loop); });
        return result;
    }

    bool is_too_near(const Side& side, const PathIndex<2>& index) const {
        const auto [path, place] = index.nearest(side.curve(0.5));
        // Bevels pass nearer to their corners. The paths' joints have whole parameters.
        if (corners_ == Corners::bevel && place.t == std::round(place.t)) return false;
        return place.distance < budget_.distance - tolerance_;
    }

    /// A loop is false all round or not at all.
    bool is_false(const Loop& loop, const PathIndex<2>& index) const {
        const Side* longest = nullptr;
        double most = 0;
        double balance = 0;
        for (const Side& side : loop.sides) {
            const double length = polygon_length(side.curve.points());
            balance += side.bridge ? -length : length;
            if (side.bridge || length <= most) continue;
            most = length;
            longest = &side;
        }
        if (longest == nullptr || balance < 0) return true;
        // Where a bevel has cut a disc away, even a true side can be too near.
        const auto is_hidden = [&](const Side& side) {
            return side.bridge || is_too_near(side, index);
        };
        return is_hidden(*longest) &&
               (corners_ != Corners::bevel || std::ranges::all_of(loop.sides, is_hidden));
    }

    /// Approximations of one curve from both sides, as in the middle of a wall, enclose slivers.
    bool is_sliver(const Loop& loop) const {
        if (largest_error(loop.sides) < budget_.snap / 16) return false;
        double length = 0;
        for (const Side& side : loop.sides) length += polygon_length(side.curve.points());
        return std::abs(signed_area(loop)) < tolerance_ * length / 2 &&
               outline_of({&loop, 1}, Fill::nonzero, tolerance_).loops.empty();
    }

    OffsetBudget budget_;
    double tolerance_;
    Fill fill_;
    Corners corners_;
};

/// Round offsets add up. Where the whole distance would make a tangle of a rough or perforated
/// outline, shorter steps come first, each of which smooths it. Returns the distance that is left.
double take_first_steps(Outline& source, const OffsetRequest& whole) {
    constexpr int most_steps = 6;
    constexpr double share = 1.0 / 16;
    OffsetRequest rest = whole;
    OffsetRequest step = whole;
    step.tolerance *= share;
    step.snap *= share;
    if (whole.corners != Corners::round || step.snap < 4 * whole.rounding) return rest.distance;
    for (int i = 0; i < most_steps && Trimmer(rest).is_crowded(source); ++i) {
        step.distance = rest.distance / 2;
        while (std::abs(step.distance) > 16 * whole.tolerance && Trimmer(step).is_crowded(source))
            step.distance /= 3;
        source = {Trimmer(step).of_boundary(source), {}};
        rest.distance -= step.distance;
    }
    return rest.distance;
}

}  // namespace

std::vector<Sides> offset_of_region(std::vector<Loop> loops, const OffsetRequest& request) {
    const auto turn_if_shrinking = [&](Outline& outline) {
        if (request.distance >= 0) return;
        for (Loop& loop : outline.loops) loop.sides = reversed(std::move(loop.sides));
    };
    Outline region = enclosure_of(std::move(loops), request.snap);
    if (request.distance != 0) {
        turn_if_shrinking(region);
        OffsetRequest rest = request;
        rest.distance = take_first_steps(region, request);
        region.loops = Trimmer(rest).of_boundary(region);
        turn_if_shrinking(region);
    }
    std::vector<Sides> result;
    result.reserve(region.loops.size());
    for (Loop& loop : region.loops) result.push_back(std::move(loop.sides));
    return result;
}

std::vector<Sides> offset_of_open_path(const Sides& path, const OffsetRequest& request) {
    if (request.distance == 0) return {path};
    if (request.distance > 0) return Trimmer(request).of_open_path(path);
    std::vector<Sides> parts = Trimmer(request).of_open_path(reversed(path));
    std::reverse(parts.begin(), parts.end());
    for (Sides& sides : parts) sides = reversed(std::move(sides));
    return parts;
}

}  // namespace bezkit::detail
