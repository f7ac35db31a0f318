// Curves with a common tangent stay within the snap distance over a far greater length, about the
// root of that distance times their radius. That has no area to speak of, but an offset would miss
// it.

#include "region/spikes.hpp"

#include "curve/point_and_derivatives.hpp"

namespace bezkit::detail {
namespace {

/// A loop may go out and at once come back over the same edges.
enum class Pass { once, out, back };

/// For the edges of one loop.
std::vector<Pass> passes_of(std::span<const Mesh::Edge> edges) {
    std::vector<Pass> passes(edges.size(), Pass::once);
    std::vector<std::size_t> rest;
    const auto comes_back = [&](std::size_t later) {
        if (rest.empty() || edges[rest.back()].from != edges[later].to) return false;
        passes[rest.back()] = Pass::out;
        passes[later] = Pass::back;
        rest.pop_back();
        return true;
    };
    for (std::size_t i = 0; i < edges.size(); ++i) {
        if (!comes_back(i)) rest.push_back(i);
    }
    for (std::size_t i = 0; i + 1 < rest.size() && comes_back(rest[i]);) ++i;
    return passes;
}

/// Adds the ways out that start on the boundary, and all those of a loop that has nothing else.
void add_ways_out(const Mesh& mesh, std::size_t first, std::size_t count,
                  const std::vector<bool>& on_boundary, std::vector<bool>& taken,
                  std::vector<Walk>& spikes) {
    const std::vector<Pass> passes = passes_of({mesh.edges.data() + first, count});
    const std::size_t start = std::ranges::find(passes, Pass::once) - passes.begin();
    bool stands_out = true;
    Pass before = Pass::once;
    for (std::size_t i = start; i < start + count; ++i) {
        const Pass pass = passes[i % count];
        const std::size_t edge = first + i % count;
        if (pass == Pass::once) stands_out = on_boundary[mesh.edges[edge].to];
        taken[edge] = stands_out && pass != Pass::once;
        if (stands_out && pass == Pass::out) {
            if (before != Pass::out) spikes.emplace_back();
            spikes.back().push_back({edge, false});
        }
        before = pass;
    }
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
    std::vector<Walk> spikes;
    std::vector<bool> taken(mesh.edges.size());
    for (std::size_t first = 0, end = 1; end <= mesh.edges.size(); ++end) {
        if (end < mesh.edges.size() &&
            mesh.loop_of(mesh.edges[end]) == mesh.loop_of(mesh.edges[first]))
            continue;
        add_ways_out(mesh, first, end - first, on_boundary, taken, spikes);
        first = end;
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
            fold = std::partition_point(folds.begin(), folds.end(),
                                        [&](const Fold& next) { return start(next) < end; });
            while (fold != folds.end() && start(*fold) == end && !narrows(*fold, least / 1000))
                ++fold;
            if (fold == folds.end() || start(*fold) != end) break;
        }
    }
    return spikes;
}

}  // namespace bezkit::detail
