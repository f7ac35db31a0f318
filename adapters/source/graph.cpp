#include "source/graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "source/limits.hpp"

namespace bezkit::formats::detail {
namespace {

std::vector<Index> in_post_order(const Graph& graph) {
    std::vector<Index> order;
    order.reserve(graph.size());
    std::vector<bool> seen(graph.size());
    std::vector<std::pair<Index, std::size_t>> stack;
    const auto enter = [&](Index entity) {
        if (!seen[entity]) stack.emplace_back(entity, 0);
        seen[entity] = true;
    };
    for (Index root = 0; root < graph.size(); ++root) {
        for (enter(root); !stack.empty();) {
            const Index entity = stack.back().first;
            const std::size_t next = stack.back().second++;
            if (next < graph.children(entity).size()) {
                enter(graph.children(entity)[next]);
            } else {
                order.push_back(entity);
                stack.pop_back();
            }
        }
    }
    return order;
}

}  // namespace

Graph::Graph(std::size_t size, const std::vector<Link>& links)
    : first_child_(size + 1), children_(links.size()) {
    for (const Link& link : links) ++first_child_[link.parent];
    std::partial_sum(first_child_.begin(), first_child_.end(), first_child_.begin());
    for (auto link = links.rbegin(); link != links.rend(); ++link) {
        children_[--first_child_[link->parent]] = link->child;
    }
}

std::vector<bool> Graph::reach(std::vector<Index> seeds,
                               const std::function<bool(Link)>& follow) const {
    std::vector<bool> reached(size());
    for (const Index seed : seeds) reached[seed] = true;
    while (!seeds.empty()) {
        const Index parent = seeds.back();
        seeds.pop_back();
        for (const Index child : children(parent)) {
            if (reached[child] || (follow && !follow({parent, child}))) continue;
            reached[child] = true;
            seeds.push_back(child);
        }
    }
    return reached;
}

Graph::Survey Graph::survey(Links meaning) const {
    struct Extent {
        int depth = 0;
        std::size_t items = 0;
    };
    Survey result{in_post_order(*this), {}};
    std::vector<Extent> extents(size());
    for (const Index entity : result.children_first) {
        Extent own{1, 1};
        bool cyclic = false;
        for (const Index child : children(entity)) {
            // In this order a child is still unmeasured only if it is also an ancestor.
            cyclic |= extents[child].depth == 0;
            own.depth = std::max(own.depth, extents[child].depth + 1);
            if (meaning == Links::place) own.items += extents[child].items;
        }
        std::string cause;
        if (cyclic) {
            cause = "is made of itself, through a cycle of references";
        } else if (own.depth > limits::reference_depth) {
            cause = fmt::format("is nested deeper than the limit of {}", limits::reference_depth);
        } else if (own.items > limits::placed_items) {
            cause = fmt::format("places more than the limit of {} items", limits::placed_items);
        }
        extents[entity] = cause.empty() ? own : Extent{1, 1};
        if (!cause.empty()) result.faults.push_back({entity, std::move(cause)});
    }
    return result;
}

}  // namespace bezkit::formats::detail
