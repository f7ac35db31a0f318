// Curves that share a stretch go on together until one of them ends or turns back, so an overlap
// runs from one break to another. A run without two breaks is the blur around a tangency.

#include <bezkit/nearest.hpp>

#include "intersect/stages.hpp"

namespace bezkit::detail::intersection {
namespace {

/// The run, with its outer ends moved on to any break that it stops just short of.
Run extended(const Encounter& encounter, Run run) {
    for (std::size_t k = 0; k < 2; ++k) {
        const bool rising = run.front().from[k] < run.front().to[k];
        const auto extend = [&](double& t, bool upwards) {
            const double snapped = encounter.paths[k].snapped(t, 2 * encounter.margin());
            t = upwards ? std::max(t, snapped) : std::min(t, snapped);
        };
        extend(run.front().from[k], !rising);
        extend(run.back().to[k], rising);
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
    Place anchor{t, t};
    anchor[1 - which] =
        other.snapped(project(other, holder.range(1 - which), point), encounter.noise);
    return anchor;
}

/// The first and the last break of each path within the run, along the first path.
std::vector<Place> anchors_of(const Encounter& encounter, const Run& run) {
    std::vector<Place> anchors;
    for (std::size_t k = 0; k < 2; ++k) {
        const auto [start, end] = std::minmax(run.front().from[k], run.back().to[k]);
        const std::vector<double> breaks = encounter.paths[k].breaks({start, end});
        if (breaks.empty()) continue;
        anchors.push_back(anchor_at(encounter, run, k, breaks.front()));
        anchors.push_back(anchor_at(encounter, run, k, breaks.back()));
    }
    std::sort(anchors.begin(), anchors.end());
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
