// Curves with a common tangent stay within the snap distance over a far greater length, about the
// root of that distance times their radius. That has no area to speak of, but an offset would miss
// it.

#include "region/spikes.hpp"

#include "curve/point_and_derivatives.hpp"

namespace bezkit::detail {
namespace {

/// The stretches of edges that their own loop at once runs back over.
std::vector<Walk> retraced_stretches(const Mesh& mesh) {
    const std::vector<Mesh::Edge>& edges = mesh.edges;
    std::vector<bool> retraced(edges.size());
    std::vector<Walk> stretches;
    for (std::size_t first = 0, end = 0; first < edges.size(); first = end) {
        std::vector<std::size_t> rest;
        const auto cancels = [&](std::size_t later) {
            if (rest.empty() || edges[rest.back()].from != edges[later].to) return false;
            retraced[rest.back()] = retraced[later] = true;
            rest.pop_back();
            return true;
        };
        for (; end < edges.size() && mesh.loop_of(edges[end]) == mesh.loop_of(edges[first]);
             ++end) {
            if (!cancels(end)) rest.push_back(end);
        }
        std::size_t kept = 0;
        while (kept + 1 < rest.size() && cancels(rest[kept])) ++kept;
        if (kept == rest.size()) continue;
        for (std::size_t i = 0, before = rest[kept]; i < end - first; ++i) {
            const std::size_t edge = first + (rest[kept] - first + i) % (end - first);
            if (retraced[edge] && !retraced[before]) stretches.emplace_back();
            if (retraced[edge]) stretches.back().push_back({edge, false});
            before = edge;
        }
    }
    return stretches;
}

/// The sine of the angle between a fold's curves, at its first or its second vertex.
double opening(const Mesh& mesh, const Fold& fold, bool at_second) {
    const auto direction = [&](const Step& step) {
        const Mesh::Edge& edge = mesh.edges[step.edge];
        const double t = step.backwards == at_second ? edge.range.start : edge.range.end;
        return point_and_derivatives(mesh.sides[edge.side]->curve, t).first;
    };
    const Point2 a = direction(fold[0]);
    const Point2 b = direction(fold[1]);
    return cross(a, b) == 0 ? 0 : std::abs(cross(a, b)) / norm(a) / norm(b);
}

}  // namespace

std::vector<Walk> spikes_of(const Mesh& mesh, std::vector<Fold> folds,
                            const std::vector<bool>& on_boundary) {
    if (folds.empty()) return {};
    std::vector<Walk> spikes = retraced_stretches(mesh);
    std::erase_if(spikes,
                  [&](const Walk& walk) { return !on_boundary[start_of(mesh, walk.front())]; });
    std::vector<bool> taken(mesh.edges.size());
    for (const Walk& walk : spikes) {
        for (const Step& step : walk) taken[step.edge] = true;
    }

    // A wedge narrows as it leaves the boundary, and at a wider angle than noise gives.
    const double least =
        std::sqrt(mesh.snap / distance(mesh.boxes.bounds().min, mesh.boxes.bounds().max)) / 16;
    const auto start = [&](const Fold& fold) { return start_of(mesh, fold[0]); };
    std::ranges::stable_sort(folds, {}, start);
    const auto narrows = [&](const Fold& fold, double from) {
        return !taken[fold[0].edge] &&
               opening(mesh, fold, false) > std::max(from, opening(mesh, fold, true));
    };
    for (auto mouth = folds.begin(); mouth != folds.end(); ++mouth) {
        if (!on_boundary[start(*mouth)] || !narrows(*mouth, least)) continue;
        Walk& wedge = spikes.emplace_back();
        for (auto fold = mouth;;) {
            wedge.push_back(fold->front());
            taken[wedge.back().edge] = true;
            const std::size_t end = end_of(mesh, wedge.back());
            fold = std::partition_point(folds.begin(), folds.end(), [&](const Fold& next) { return start(next) < end; });
            while (fold != folds.end() && start(*fold) == end && !narrows(*fold, least / 1000)) ++fold;
            if (fold == folds.end() || start(*fold) != end) break;
        }
    }
    return spikes;
}

}  // namespace bezkit::detail
