#include <bezkit/detail/chaining.hpp>

#include <bezkit/detail/gaps.hpp>
#include <bezkit/length.hpp>
#include <bezkit/nearest.hpp>

#include <algorithm>
#include <map>

#include "chain/steps.hpp"

namespace bezkit::detail {
namespace {

/// How far from `end` lies what the stroke stands for.
double reach_from(const Point3& end, const Stroke& stroke) {
    double reach = 0;
    for (const Curve3& segment : stroke.path.segments()) {
        for (const Point3& point : segment.points()) reach = std::max(reach, distance(end, point));
    }
    return reach + stroke.moved + stroke.deviation;
}

/// A stroke that ends at such a point stands for it. Gives how many of the input paths have no
/// stroke left.
std::size_t remove_points(std::vector<Stroke>& strokes, std::size_t paths, double tolerance) {
    const auto is_point = [&](const Stroke& stroke) {
        return stroke.from == stroke.to && extent(stroke.path) <= 2 * tolerance;
    };
    std::map<std::size_t, std::vector<const Stroke*>> points_at;
    for (const Stroke& stroke : strokes) {
        if (is_point(stroke)) points_at[stroke.from].push_back(&stroke);
    }
    for (Stroke& stroke : strokes) {
        if (points_at.empty() || is_point(stroke)) continue;
        for (const auto& [vertex, end] : {std::pair(stroke.from, stroke.path.start()),
                                          std::pair(stroke.to, stroke.path.end())}) {
            const auto points = points_at.extract(vertex);
            if (!points) continue;
            for (const Stroke* point : points.mapped())
                stroke.deviation = std::max(stroke.deviation, reach_from(end, *point));
        }
    }
    std::erase_if(strokes, is_point);
    std::vector<bool> drawn(paths);
    for (const Stroke& stroke : strokes) drawn[stroke.origin] = true;
    return static_cast<std::size_t>(std::count(drawn.begin(), drawn.end(), false));
}

/// Takes out each stroke that has the ends and the middle of an earlier one. Otherwise the two
/// would make a loop of their own, and leave the outline that they belong to open.
std::vector<Stroke> take_repeats(std::vector<Stroke>& strokes, double tolerance) {
    // Comparing with only so many keeps the time linear for a fan of thousands.
    constexpr std::size_t most_compared = 16;
    std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> by_ends;
    std::vector<Stroke> kept;
    std::vector<Stroke> repeats;
    for (Stroke& stroke : strokes) {
        auto& earlier = by_ends[std::minmax(stroke.from, stroke.to)];
        const auto is_same = [&](std::size_t other) {
            const Point3 middle = stroke.path(stroke.path.interval().at(0.5));
            return nearest(kept[other].path, middle).distance <= tolerance &&
                   std::abs(arc_length(kept[other].path).length - arc_length(stroke.path).length) <=
                       4 * tolerance;
        };
        if (stroke.from != stroke.to && std::any_of(earlier.begin(), earlier.end(), is_same)) {
            repeats.push_back(std::move(stroke));
            continue;
        }
        if (earlier.size() < most_compared) earlier.push_back(kept.size());
        kept.push_back(std::move(stroke));
    }
    strokes = std::move(kept);
    return repeats;
}

}  // namespace

Chaining chain(std::vector<Stroke> strokes, std::size_t paths, double tolerance, double gap) {
    const Vertices vertices(strokes, tolerance);
    const std::size_t points = remove_points(strokes, paths, tolerance);
    const Overlaps overlaps = remove_overlaps(strokes, vertices);
    join_loose_ends(strokes, vertices, std::max(gap, tolerance));
    return {to_chains(std::move(strokes), vertices), points, overlaps};
}

std::vector<Chain> chain_whole(std::vector<Stroke> strokes, double gap) {
    double size = 0;
    double rounding = 0;
    for (const Stroke& stroke : strokes) {
        size = std::max(size, extent(stroke.path));
        rounding = std::max(rounding, rounding_error(stroke.path));
    }
    // Ends that differ only by the digits of a file are one vertex, however many meet there.
    const double tolerance = std::min(gap / 4, 1e-9 * size) + rounding;
    const Vertices vertices(strokes, tolerance);
    std::vector<Stroke> repeats = take_repeats(strokes, 4 * tolerance);
    join_loose_ends(strokes, vertices, gap + rounding);
    std::vector<Chain> chains = to_chains(std::move(strokes), vertices);
    for (Stroke& stroke : repeats) chains.emplace_back().strokes.push_back(std::move(stroke));
    return chains;
}

}  // namespace bezkit::detail
