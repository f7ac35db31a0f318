// Strokes are the edges of a graph on their end vertices. A depth-first walk takes out its loops,
// and what is left is a forest, which is walked from odd vertex to odd vertex. It ends because each
// walk takes a stroke once.

#include <bezkit/split.hpp>

#include <algorithm>
#include <numbers>
#include <numeric>
#include <optional>
#include <tuple>

#include "chain/steps.hpp"

namespace bezkit::detail {
namespace {

/// A stroke in one of its two directions.
struct Step {
    std::size_t stroke;
    bool reversed;

    Step back() const { return {stroke, !reversed}; }
};

using Route = std::vector<Step>;

/// The strokes that are not yet part of a route.
class Graph {
public:
    Graph(const std::vector<Stroke>& strokes, std::size_t vertices)
        : strokes_(strokes), exits_(vertices), degree_(vertices), taken_(strokes.size(), true) {}

    void add(std::size_t stroke) {
        taken_[stroke] = false;
        for (const Step step : {Step{stroke, true}, Step{stroke, false}}) {
            exits_[start(step)].push_back(step);
            ++degree_[start(step)];
        }
    }

    std::size_t start(Step step) const {
        return step.reversed ? strokes_[step.stroke].to : strokes_[step.stroke].from;
    }
    std::size_t end(Step step) const { return start(step.back()); }
    std::size_t degree(std::size_t vertex) const { return degree_[vertex]; }

    /// Takes the exit that turns most to the right, which keeps a counter-clockwise walk on the
    /// outline. A walk begins as if it came from above.
    std::optional<Step> leave(std::size_t vertex, const Route& walked) {
        // Looking at only so many keeps the time linear at a junction of thousands.
        constexpr std::size_t choices = 16;
        if (degree_[vertex] == 0) return std::nullopt;
        Route& exits = exits_[vertex];
        Route free;
        for (; !exits.empty() && free.size() < choices; exits.pop_back()) {
            if (!taken_[exits.back().stroke]) free.push_back(exits.back());
        }
        exits.insert(exits.end(), free.begin(), free.end());
        const Point2 behind = walked.empty() ? Point2{0, 1} : heading(walked.back().back());
        const Step step = std::ranges::min(free, {}, [&](Step exit) {
            const Point2 ahead = heading(exit);
            const double angle = std::atan2(cross(behind, ahead), dot(behind, ahead));
            return angle > 0 ? angle : angle + 2 * std::numbers::pi;
        });
        taken_[step.stroke] = true;
        --degree_[start(step)];
        --degree_[end(step)];
        return step;
    }

private:
    /// A short chord, which unlike the tangent tells a fillet from the line that it leaves.
    Point2 heading(Step step) const {
        const Path3& path = strokes_[step.stroke].path;
        const Curve3& first = step.reversed ? path.segments().back() : path.segments().front();
        const Point3 ahead = first(first.interval().at(step.reversed ? 0.99 : 0.01));
        return with_dimension<2>(ahead - (step.reversed ? path.end() : path.start()));
    }

    const std::vector<Stroke>& strokes_;
    std::vector<Route> exits_;
    std::vector<std::size_t> degree_;
    std::vector<bool> taken_;
};

std::vector<std::size_t> left_to_right(const Vertices& vertices) {
    std::vector<std::size_t> order(vertices.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t vertex) { return vertices[vertex].coordinates; });
    return order;
}

/// A depth-first walk that cuts off a loop whenever it meets itself, and hands each dead end to
/// `rest`, which therefore has no loop. Each stroke is walked once.
void take_loops(Graph& graph, const Vertices& vertices, Graph& rest, std::vector<Route>& routes) {
    constexpr std::size_t unvisited = SIZE_MAX;
    std::vector<std::size_t> steps_before(vertices.size(), unvisited);
    for (const std::size_t origin : left_to_right(vertices)) {
        Route walked;
        steps_before[origin] = 0;
        while (graph.degree(origin) > 0 || !walked.empty()) {
            const std::size_t here = walked.empty() ? origin : graph.end(walked.back());
            const std::optional<Step> step = graph.leave(here, walked);
            if (!step) {
                rest.add(walked.back().stroke);
                walked.pop_back();
                continue;
            }
            walked.push_back(*step);
            const std::size_t met = steps_before[graph.end(*step)];
            if (met == unvisited) {
                steps_before[graph.end(*step)] = walked.size();
                continue;
            }
            routes.emplace_back(walked.begin() + static_cast<std::ptrdiff_t>(met), walked.end());
            walked.resize(met);
            for (const Step& part : routes.back()) steps_before[graph.end(part)] = unvisited;
            steps_before[graph.end(*step)] = met;
        }
    }
}

/// Every route runs from one odd vertex to another, so there cannot be fewer.
void take_open_routes(Graph& forest, std::size_t vertices, std::vector<Route>& routes) {
    for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
        if (forest.degree(vertex) % 2 == 0) continue;
        Route& route = routes.emplace_back();
        for (std::size_t here = vertex; const auto step = forest.leave(here, route);) {
            route.push_back(*step);
            here = forest.end(*step);
        }
    }
}

std::size_t earliest_stroke(const Route& route) {
    return std::ranges::min(route, {}, &Step::stroke).stroke;
}

Chain to_chain(Route route, bool closed, std::vector<Stroke>& strokes) {
    const auto earliest = [&] { return std::ranges::min_element(route, {}, &Step::stroke); };
    if (earliest()->reversed) {
        std::ranges::reverse(route);
        for (Step& step : route) step = step.back();
    }
    if (closed) std::rotate(route.begin(), earliest(), route.end());
    Chain chain{{}, closed};
    for (const Step& step : route) {
        Stroke& stroke = chain.strokes.emplace_back(std::move(strokes[step.stroke]));
        if (!step.reversed) continue;
        stroke.path = reverse(stroke.path);
        std::swap(stroke.from, stroke.to);
        stroke.reversed = !stroke.reversed;
    }
    return chain;
}

}  // namespace

void join_loose_ends(std::vector<Stroke>& strokes, const Vertices& vertices, double gap) {
    std::vector<bool> loose(vertices.size());
    // The ends of a stroke shorter than the gap belong to its neighbours, not to each other.
    std::vector<std::size_t> forbidden(vertices.size(), SIZE_MAX);
    for (const Stroke& stroke : strokes) {
        loose[stroke.from].flip();
        loose[stroke.to].flip();
        if (extent(stroke.path) <= gap) forbidden[stroke.from] = stroke.to;
    }
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    for (std::size_t a = 0; a < vertices.size(); ++a) {
        if (!loose[a]) continue;
        for (const std::size_t b : vertices.around(a, gap)) {
            if (a < b && loose[b]) pairs.emplace_back(distance(vertices[a], vertices[b]), a, b);
        }
    }
    std::ranges::sort(pairs);

    std::vector<std::size_t> merged(vertices.size());
    std::iota(merged.begin(), merged.end(), 0);
    for (const auto& [width, a, b] : pairs) {
        if (!loose[a] || !loose[b] || forbidden[a] == b || forbidden[b] == a) continue;
        loose[a] = loose[b] = false;
        merged[b] = a;
    }
    for (Stroke& stroke : strokes) {
        stroke.from = merged[stroke.from];
        stroke.to = merged[stroke.to];
    }
}

std::vector<Chain> to_chains(std::vector<Stroke> strokes, const Vertices& vertices) {
    std::vector<Route> routes;
    Graph graph(strokes, vertices.size());
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        if (strokes[i].from == strokes[i].to) {
            routes.push_back({{i, false}});
        } else {
            graph.add(i);
        }
    }
    Graph forest(strokes, vertices.size());
    take_loops(graph, vertices, forest, routes);
    const std::size_t loops = routes.size();
    take_open_routes(forest, vertices.size(), routes);

    std::vector<std::pair<std::size_t, std::size_t>> order;
    order.reserve(routes.size());
    for (const Route& route : routes) order.emplace_back(earliest_stroke(route), order.size());
    std::ranges::sort(order);
    std::vector<Chain> chains;
    chains.reserve(order.size());
    for (const auto& [earliest, i] : order) {
        chains.push_back(to_chain(std::move(routes[i]), i < loops, strokes));
    }
    return chains;
}

}  // namespace bezkit::detail
