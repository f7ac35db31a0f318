// The boundary of a filled region. Winding numbers spread through the mesh: around a vertex they
// change by each edge's weight, and one ray gives the first for each connected part. The edges with
// the inside on their left are followed into loops, and then give way to the curves that they stand
// for. Every step is counting, so the loops always close.

#include "region/outline.hpp"

#include <bezkit/error.hpp>

#include <numeric>
#include <optional>
#include <tuple>
#include <utility>

#include "region/spikes.hpp"

namespace bezkit::detail {
namespace {

bool is_inside(long winding, Fill fill) {
    return fill == Fill::nonzero ? winding != 0 : winding >= (fill == Fill::positive ? 1 : 0);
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

    /// Where the boundary does not run, though there may be another kind of place between edges.
    std::vector<Fold> folds(Fill fill) const {
        std::vector<Fold> folds = cancelled_;
        for (std::size_t k = 0; k < count_; ++k) {
            const Link& link = links_[k];
            const long left = link.left.value();
            const long right = left - link.weight;
            if (is_inside(left, fill) == is_inside(right, fill) &&
                (left * right < 0 || link.steps[0].backwards != link.steps[1].backwards))
                folds.push_back(link.steps);
        }
        return folds;
    }

    /// No walk visits a vertex twice.
    std::vector<Walk> boundary(Fill fill) const {
        const auto bounds = [&](std::size_t k) {
            const long left = links_[k].left.value();
            return is_inside(left, fill) && !is_inside(left - links_[k].weight, fill);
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
                open.push_back(links_[k].steps[0]);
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
        /// The edge whose curve is kept, and another if there is one.
        Fold steps;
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
            const std::size_t twin = std::exchange(halves[links_[k].steps[0].edge], k);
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
            Step other = kept;
            long weight = 0;
            for (; i < steps.size() && end_of(mesh_, steps[i]) == to; ++i) {
                if (other.backwards == kept.backwards) other = steps[i];
                weight += (steps[i].backwards ? -1 : 1) *
                          loops_[mesh_.loop_of(mesh_.edges[steps[i].edge])].weight;
            }
            const Point2 direction =
                mesh_.along_ray(mesh_.vertices[to].point - mesh_.vertices[vertex].point);
            if (weight == 0) cancelled_.push_back({kept, other});
            if (weight != 0)
                links_.push_back({vertex, to, weight, {kept, other}, direction, unset, {}});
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
    std::vector<Fold> cancelled_;
};

}  // namespace

Outline outline_of(std::span<const Loop> loops, Fill fill, double snap) {
    const Mesh mesh(loops, snap);
    const WindingGraph graph(mesh, loops);
    std::vector<Walk> walks = graph.boundary(fill);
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
    for (const Walk& walk : spikes_of(mesh, graph.folds(fill), on_boundary))
        outline.spikes.push_back(sides_along(mesh, walk));
    return outline;
}

}  // namespace bezkit::detail
