// Curves that share a stretch go on together until one of them ends or turns back, so an overlap
// runs from one break to another. A run without two breaks is the blur around a tangency.

#include <bezkit/nearest.hpp>

#include "intersect/stages.hpp"

namespace bezkit::detail::intersection {
namespace {

/// The run, with its outer ends moved on to any break that it stops just short of. Under a
/// tolerance, the other path must still be near.
Run extended(const Encounter& encounter, Run run) {
    for (std::size_t k = 0; k < 2; ++k) {
        const bool rising = k == 0 || runs_alike(run);
        const auto extend = [&](Place& end, bool upwards) {
            Place moved = end;
            moved[k] = encounter.paths[k].snapped(end[k], 2 * encounter.margin());
            if (moved[k] == end[k] || (moved[k] > end[k]) != upwards) return;
            const auto point = [&](std::size_t i) {
                return encounter.paths[i].pose(moved[i]).point;
            };
            if (!encounter.is_loose() || distance(point(0), point(1)) <= encounter.margin())
                end = moved;
        };
        extend(run.front().from, !rising);
        extend(run.back().to, rising);
    }
    return run;
}

/// A break of one path, with the parameter beside it on the other.
Place anchor_at(const Encounter& encounter, const Run& run, std::size_t which, double t) {
    const auto miss = [&](const Hit& hit) {
        return std::max(hit.range(which).start - t, t - hit.range(which).end);
    };
    const Hit& holder = *std::min_element(
        run.begin(), run.end(), [&](const Hit& a, const Hit& b) { return miss(a) < miss(b); });
    const Side side = t > holder.range(which).start ? Side::before : Side::after;
    const Point3 point = encounter.paths[which].pose(t, side).point;
    const NormalisedPath& other = encounter.paths[1 - which];
    Interval beside = holder.range(1 - which);
    for (const Hit& hit : run) {
        if (miss(hit) > 0) continue;
        const Interval own = hit.range(1 - which);
        beside = {std::min(beside.start, own.start), std::max(beside.end, own.end)};
    }
    Place anchor{t, t};
    anchor[1 - which] = other.snapped(project(other, beside, point), encounter.noise);
    return anchor;
}

/// The first and the last break of each path within the run, and where both end, in order.
std::vector<Place> anchors_of(const Encounter& encounter, const Run& run) {
    std::vector<Place> anchors;
    for (std::size_t k = 0; k < 2; ++k) {
        const auto [start, end] = std::minmax(run.front().from[k], run.back().to[k]);
        const std::vector<double> breaks = encounter.paths[k].breaks({start, end});
        if (breaks.empty()) continue;
        anchors.push_back(anchor_at(encounter, run, k, breaks.front()));
        anchors.push_back(anchor_at(encounter, run, k, breaks.back()));
    }
    for (const Place& end : {run.front().from, run.back().to}) {
        if (encounter.paths[0].is_end(end[0]) && encounter.paths[1].is_end(end[1]))
            anchors.push_back(end);
    }
    const double way = runs_alike(run) ? 1 : -1;
    std::ranges::sort(anchors, {}, [&](const Place& own) { return Place{own[0], way * own[1]}; });
    return anchors;
}

/// The blur of a tangency may hold two breaks by chance. Unlike a short overlap, it has tangents or
/// curvatures that would soon lead the paths apart.
bool is_blur(const Encounter& encounter, Interval on_first, Interval on_second) {
    const auto& [first, second] = encounter.paths;
    const double length = extent(first.part(on_first));
    for (const double share : {0.25, 0.75}) {
        const Pose pose = first.pose(on_first.at(share));
        const Difference change(pose, second.pose(project(second, on_second, pose.point)));
        const double ahead = change.size / 20;
        const double drift = ahead * (norm(change.tangent) + ahead / 2 * norm(change.curvature));
        if (length < ahead && drift > 4 * encounter.margin()) return true;
    }
    return false;
}

}  // namespace

double project(const NormalisedPath& path, Interval range, const Point3& point) {
    return range.length() > 0 ? nearest(path.part(range), point).t : range.start;
}

std::optional<Meeting> as_overlap(const Encounter& encounter, const Run& run) {
    const std::vector<Place> anchors = anchors_of(encounter, extended(encounter, run));
    if (anchors.empty()) return {};
    const Place from = anchors.front();
    const Place to = anchors.back();
    for (std::size_t k = 0; k < 2; ++k) {
        if (encounter.paths[k].stays_within(from[k], to[k], 2 * encounter.margin())) return {};
    }
    const auto [start, end] = std::minmax(from[1], to[1]);
    if (is_blur(encounter, {from[0], to[0]}, {start, end})) return {};
    return Meeting{Contact::overlap, from, to, encounter.paths[0].pose(from[0]).point};
}

}  // namespace bezkit::detail::intersection
