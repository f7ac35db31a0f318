// The boundary of a filled region. Winding numbers spread through the mesh: around a vertex they
// change by each edge's weight, and one ray gives the first for each connected part. The edges with
// the inside on their left are followed into loops, and then give way to the curves that they stand
// for. Every step is counting, so the loops always close.

#include "region/outline.hpp"

#include <bezkit/error.hpp>
#include <bezkit/split.hpp>

#include <numeric>
#include <optional>
#include <tuple>

#include "region/chords.hpp"

namespace bezkit::detail {
namespace {

/// An edge of the mesh, in either direction.
struct Step {
    std::size_t edge;
    bool backwards;
};

using Walk = std::vector<Step>;

std::size_t start_of(const Mesh& mesh, const Step& step) {
    return step.backwards ? mesh.edges[step.edge].to : mesh.edges[step.edge].from;
}

std::size_t end_of(const Mesh& mesh, const Step& step) {
    return start_of(mesh, {step.edge, !step.backwards});
}

/// The mesh with coincident edges as one, and without those that cancel.
class WindingGraph {
public:
    WindingGraph(const Mesh& mesh, std::span<const Loop> loops) : mesh_(mesh), loops_(loops) {
        link_vertices();
        // A part is met first at its farthest vertex along the rays, which the outside touches.
        std::vector<std::pair<double, std::size_t>> order;
        for (std::size_t v = 0; v < mesh.vertices.size(); ++v) {
            const bool is_foremost =
                std::none_of(&links_[firsts_[v]], &links_[firsts_[v + 1]],
                             [](const Link& link) { return link.direction[0] > 0; });
            if (is_foremost && firsts_[v] < firsts_[v + 1])
                order.emplace_back(-mesh.along_ray(mesh.vertices[v].point)[0], v);
        }
        std::sort(order.begin(), order.end());
        for (const auto& [place, vertex] : order) {
            if (links_[firsts_[vertex]].left) continue;
            long outside = 0;
            mesh.cast_ray(mesh.vertices[vertex].point, [&](const Mesh::Edge& edge, int sign) {
                outside += sign * loops[mesh.loop_of(edge)].weight;
            });
            spread_from(firsts_[vertex], outside + links_[firsts_[vertex]].weight);
        }
    }

    /// No walk visits a vertex twice.
    std::vector<Walk> boundary(Fill fill) const {
        const auto inside = [fill](long winding) {
            return fill == Fill::nonzero ? winding != 0
                                         : winding >= (fill == Fill::positive ? 1 : 0);
        };
        const auto bounds = [&](std::size_t k) {
            const long left = links_[k].left.value();
            return inside(left) && !inside(left - links_[k].weight);
        };
        std::vector<Walk> walks;
        std::vector<bool> done(count_);
        std::vector<std::size_t> places(mesh_.vertices.size(), unset);
        Walk open;
        for (std::size_t first = 0; first < count_; ++first) {
            if (!bounds(first)) continue;
            for (std::size_t k = first; !done[k];) {
                done[k] = true;
                places[links_[k].from] = open.size();
                open.push_back(links_[k].step);
                if (const std::size_t place = places[links_[k].to]; place != unset) {
                    walks.emplace_back(open.begin() + static_cast<long>(place), open.end());
                    open.resize(place);
                    for (const Step& step : walks.back()) places[start_of(mesh_, step)] = unset;
                }
                k = clockwise_from(links_[k].twin);
                while (!bounds(k)) k = clockwise_from(k);
            }
        }
        return walks;
    }

private:
    static constexpr std::size_t unset = -1;

    /// All that runs from one vertex to another, less what runs back.
    struct Link {
        std::size_t from;
        std::size_t to;
        long weight;
        /// The edge whose curve is kept.
        Step step;
        Point2 direction;
        std::size_t twin;
        std::optional<long> left;
    };

    void link_vertices() {
        firsts_.assign(mesh_.vertices.size() + 1, 0);
        for (const Mesh::Edge& edge : mesh_.edges) {
            ++firsts_[edge.from + 1];
            ++firsts_[edge.to + 1];
        }
        std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
        Walk steps(2 * mesh_.edges.size());
        std::vector<std::size_t> ends = firsts_;
        for (std::size_t i = 0; i < mesh_.edges.size(); ++i) {
            steps[ends[mesh_.edges[i].from]++] = {i, false};
            steps[ends[mesh_.edges[i].to]++] = {i, true};
        }
        links_.reserve(steps.size() + 1);
        for (std::size_t v = 0; v < mesh_.vertices.size(); ++v) {
            const std::size_t first = std::exchange(firsts_[v], links_.size());
            add_links(v, {steps.data() + first, steps.data() + ends[v]});
        }
        firsts_.back() = count_ = links_.size();
        // One more, so that the end of the last vertex's links has an address.
        links_.emplace_back();
        std::vector<std::size_t> halves(mesh_.edges.size(), unset);
        for (std::size_t k = 0; k < count_; ++k) {
            const std::size_t twin = std::exchange(halves[links_[k].step.edge], k);
            if (twin == unset) continue;
            links_[k].twin = twin;
            links_[twin].twin = k;
        }
    }

    /// Counter-clockwise from the direction of the rays.
    void add_links(std::size_t vertex, std::span<Step> steps) {
        const auto precedence = [&](const Step& step) {
            const Side& side = *mesh_.sides[mesh_.edges[step.edge].side];
            return std::tuple(end_of(mesh_, step), side.bridge, side.spare, step.edge);
        };
        std::sort(steps.begin(), steps.end(),
                  [&](const Step& a, const Step& b) { return precedence(a) < precedence(b); });
        for (std::size_t i = 0; i < steps.size();) {
            const Step kept = steps[i];
            const std::size_t to = end_of(mesh_, kept);
            long weight = 0;
            for (; i < steps.size() && end_of(mesh_, steps[i]) == to; ++i) {
                weight += (steps[i].backwards ? -1 : 1) *
                          loops_[mesh_.loop_of(mesh_.edges[steps[i].edge])].weight;
            }
            const Point2 direction =
                mesh_.along_ray(mesh_.vertices[to].point - mesh_.vertices[vertex].point);
            if (weight != 0) links_.push_back({vertex, to, weight, kept, direction, unset, {}});
        }
        // It rises with the angle, from 0 to 4.
        const auto turn = [](const Link& link) {
            const auto [x, y] = link.direction.coordinates;
            const double cosine = x / (std::abs(x) + std::abs(y));
            return y >= 0 ? 1 - cosine : 3 + cosine;
        };
        std::sort(links_.begin() + static_cast<long>(firsts_[vertex]), links_.end(),
                  [&](const Link& a, const Link& b) { return turn(a) < turn(b); });
    }

    std::size_t clockwise_from(std::size_t link) const {
        const std::size_t vertex = links_[link].from;
        return (link == firsts_[vertex] ? firsts_[vertex + 1] : link) - 1;
    }

    void spread_from(std::size_t first, long left_of_first) {
        std::vector<std::pair<std::size_t, long>> waiting{{first, left_of_first}};
        while (!waiting.empty()) {
            auto [k, left] = waiting.back();
            waiting.pop_back();
            if (links_[k].left.value_or(left) != left)
                throw NotConverged("the curves' winding numbers contradict each other");
            for (; !links_[k].left; k = clockwise_from(k)) {
                links_[k].left = left;
                left -= links_[k].weight;
                waiting.emplace_back(links_[k].twin, left);
            }
        }
    }

    const Mesh& mesh_;
    std::span<const Loop> loops_;
    /// Those of vertex v start at firsts_[v].
    std::vector<Link> links_;
    std::vector<std::size_t> firsts_;
    std::size_t count_ = 0;
};

bool continues(const Mesh& mesh, const Step& step, const Step& next) {
    return step.backwards == next.backwards &&
           next.edge == (step.backwards ? step.edge - 1 : step.edge + 1) &&
           mesh.edges[step.edge].side == mesh.edges[next.edge].side;
}

/// The parts of the curves that a walk stands for, from vertex to vertex.
std::vector<Side> sides_along(const Mesh& mesh, const Walk& walk) {
    std::vector<Side> sides;
    Point2 start = mesh.vertices[start_of(mesh, walk.front())].point;
    double spread = 0;
    for (std::size_t first = 0, last = 0; last < walk.size(); ++last) {
        const Step& step = walk[last];
        const Mesh::Edge& edge = mesh.edges[step.edge];
        spread = std::max({spread, mesh.vertices[edge.from].spread, mesh.vertices[edge.to].spread});
        if (last + 1 < walk.size() && continues(mesh, step, walk[last + 1])) continue;
        const auto [low, high] = std::minmax(walk[std::exchange(first, last + 1)].edge, step.edge);
        const Interval range{mesh.edges[low].range.start, mesh.edges[high].range.end};
        const Point2 end = mesh.vertices[end_of(mesh, step)].point;
        Side& side = sides.emplace_back(*mesh.sides[edge.side]);
        if (range.length() == 0) {
            side.curve = line_between(start, end);
        } else {
            if (range != Interval{}) side.curve = over_unit_interval(trim(side.curve, range));
            if (step.backwards) side.curve = reverse(side.curve);
        }
        // Another curve may lie as far on the other side of a vertex, and bulge between two.
        side.error = mesh.side_errors[edge.side] + 2 * spread +
                     2 * std::min(flat_share * mesh.snap, 4 * spread);
        side.rank = low;
        move_ends(side, start, end);
        start = end;
        spread = 0;
    }
    return sides;
}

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

}  // namespace

Outline outline_of(std::span<const Loop> loops, Fill fill, double snap) {
    const Mesh mesh(loops, snap);
    std::vector<Walk> walks = WindingGraph(mesh, loops).boundary(fill);
    std::vector<bool> on_boundary(mesh.vertices.size());
    for (Walk& walk : walks) {
        auto first = std::ranges::min_element(walk, {}, &Step::edge);
        std::rotate(walk.begin(), first->backwards ? first + 1 : first, walk.end());
        for (const Step& step : walk) on_boundary[start_of(mesh, step)] = true;
    }
    std::ranges::sort(walks, {}, [](const Walk& walk) { return walk.front().edge; });
    Outline outline;
    outline.loops.reserve(walks.size());
    for (const Walk& walk : walks) outline.loops.push_back({sides_along(mesh, walk)});
    for (const Walk& walk : retraced_stretches(mesh)) {
        if (on_boundary[start_of(mesh, walk.front())])
            outline.spikes.push_back(sides_along(mesh, walk));
    }
    return outline;
}

}  // namespace bezkit::detail
