// Which loops lie within which. One ray settles that for all the loops that a loop does not meet.
// It lies within one that it meets unless an edge leaves one of their common vertices for the
// outside.

#include "region/containment.hpp"

#include <bezkit/nearest.hpp>

#include <map>
#include <numeric>
#include <set>

#include "measure/control_box.hpp"
#include "region/mesh.hpp"

namespace bezkit::detail {
namespace {

std::map<std::size_t, int> windings_around(const Mesh& mesh, const Point2& point) {
    std::map<std::size_t, int> windings;
    mesh.cast_ray(point,
                  [&](const Mesh::Edge& edge, int sign) { windings[mesh.loop_of(edge)] += sign; });
    return windings;
}

/// For each loop, the loops that it meets, and whether it stays within them.
using Contacts = std::vector<std::map<std::size_t, bool>>;

/// The edges are those that start or end at one vertex.
void add_contacts(const Mesh& mesh, std::span<const Mesh::Edge* const> edges, Contacts& contacts,
                  std::vector<Containment>& result) {
    std::map<std::size_t, int> counts;
    std::set<std::array<std::size_t, 2>> runs_along;
    // With one end in common, the sum of its ends tells an edge's other end.
    for (const Mesh::Edge* edge : edges) {
        if (++counts[mesh.loop_of(*edge)] > 2) result[mesh.loop_of(*edge)].meets_itself = true;
        runs_along.insert({mesh.loop_of(*edge), edge->from + edge->to});
    }
    for (const Mesh::Edge* edge : edges) {
        std::optional<std::map<std::size_t, int>> windings;
        for (const auto& [other, count] : counts) {
            if (other == mesh.loop_of(*edge)) continue;
            bool& within = contacts[mesh.loop_of(*edge)].try_emplace(other, true).first->second;
            if (!within || runs_along.contains({other, edge->from + edge->to})) continue;
            const Point2 middle =
                0.5 * (mesh.vertices[edge->from].point + mesh.vertices[edge->to].point);
            if (!windings) windings = windings_around(mesh, middle);
            within = (*windings)[other] != 0;
        }
    }
}

Contacts find_contacts(const Mesh& mesh, std::vector<Containment>& result) {
    std::vector<SmallVector<const Mesh::Edge*, 2>> at_vertex(mesh.vertices.size());
    for (const Mesh::Edge& edge : mesh.edges) {
        at_vertex[edge.from].push_back(&edge);
        at_vertex[edge.to].push_back(&edge);
    }
    Contacts contacts(result.size());
    for (const auto& edges : at_vertex) {
        if (edges.size() > 2) add_contacts(mesh, {edges.data(), edges.size()}, contacts, result);
    }
    return contacts;
}

Box2 box_of(const Loop& loop) {
    Box2 box = bounds(loop.sides.front().curve);
    for (const Side& side : loop.sides) box = unite(box, bounds(side.curve));
    return box;
}

/// A hole that touches its outline may cross it by the digits that a file lacks.
void forgive_slight_crossings(const Mesh& mesh, std::span<const Loop> loops, Contacts& contacts) {
    constexpr double slight = 1e-4;
    std::vector<Box2> boxes(loops.size());
    for (std::size_t i = 0; i < loops.size(); ++i) {
        if (!contacts[i].empty()) boxes[i] = box_of(loops[i]);
    }
    const auto first_edge = [&](std::size_t loop) {
        return std::partition_point(
            mesh.edges.begin(), mesh.edges.end(),
            [&](const Mesh::Edge& edge) { return mesh.loop_of(edge) < loop; });
    };
    for (std::size_t i = 0; i < loops.size(); ++i) {
        const double slack = slight * distance(boxes[i].min, boxes[i].max);
        for (auto& contact : contacts[i]) {
            const std::size_t other = contact.first;
            const Box2 room = padded(boxes[other], slack);
            if (contact.second || unite(room, boxes[i]) != room) continue;
            const auto is_held = [&](const Point2& point) {
                return windings_around(mesh, point)[other] != 0 ||
                       std::ranges::any_of(loops[other].sides, [&](const Side& side) {
                           return distance_to_box(point, control_box(side.curve)) <= slack &&
                                  nearest(side.curve, point).distance <= slack;
                       });
            };
            contact.second =
                std::all_of(first_edge(i), first_edge(i + 1), [&](const Mesh::Edge& edge) {
                    const Curve2& curve = mesh.sides[edge.side]->curve;
                    return is_held(curve(edge.range.start)) && is_held(curve(edge.range.at(0.5)));
                });
        }
    }
}

}  // namespace

std::vector<Containment> containments(std::span<const Loop> loops, double snap) {
    const Mesh mesh(loops, snap);
    std::vector<Containment> result(loops.size());
    Contacts contacts = find_contacts(mesh, result);
    forgive_slight_crossings(mesh, loops, contacts);
    for (std::size_t i = 0; i < loops.size(); ++i) {
        Containment& own = result[i];
        own.meets_others = !contacts[i].empty();
        for (const auto& [other, within] : contacts[i]) {
            const bool same = within && contacts[other].at(i);
            if (same && other < i && !own.repeats) own.repeats = other;
            if (within && !same) own.containers.push_back(other);
        }
        for (const auto& [other, winding] :
             windings_around(mesh, loops[i].sides[0].curve.start())) {
            if (winding != 0 && other != i && !contacts[i].contains(other))
                own.containers.push_back(other);
        }
    }
    for (Containment& own : result)
        std::erase_if(own.containers, [&](std::size_t other) { return result[other].repeats; });
    return result;
}

std::vector<std::size_t> outermost_first(const std::vector<Containment>& containments) {
    std::vector<std::size_t> order(containments.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        return containments[a].containers.size() < containments[b].containers.size();
    });
    return order;
}

}  // namespace bezkit::detail
