#include "occt/wire_order.hpp"

#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>

#include <algorithm>

#include "occt/collections.hpp"

namespace bezkit::occt::detail {
namespace {

bool follows(const TopoDS_Edge& edge, const TopoDS_Edge& before) {
    const TopoDS_Vertex joint = TopExp::LastVertex(before, true);
    return !joint.IsNull() && joint.IsSame(TopExp::FirstVertex(edge, true));
}

bool is_chain(const std::vector<TopoDS_Edge>& edges) {
    const auto apart = [](const auto& before, const auto& edge) { return !follows(edge, before); };
    return std::adjacent_find(edges.begin(), edges.end(), apart) == edges.end();
}

/// Hierholzer's walk, which finds a trail through every edge if there is one.
std::vector<TopoDS_Edge> chained(const std::vector<TopoDS_Edge>& edges) {
    IndexedShapes vertices;
    const auto first = [&](std::size_t i) {
        return vertices.Add(TopExp::FirstVertex(edges[i], true));
    };
    const auto last = [&](std::size_t i) {
        return vertices.Add(TopExp::LastVertex(edges[i], true));
    };
    std::vector<std::vector<std::size_t>> leaving(2 * edges.size() + 1);
    std::vector<int> surplus(leaving.size());
    std::vector<int> starts;
    for (std::size_t i = edges.size(); i-- > 0;) {
        leaving[first(i)].push_back(i);
        ++surplus[first(i)];
        --surplus[last(i)];
    }
    for (std::size_t i = 0; i < edges.size(); ++i) starts.push_back(first(i));
    std::stable_partition(starts.begin(), starts.end(), [&](int v) { return surplus[v] > 0; });

    std::vector<TopoDS_Edge> result;
    for (const int start : starts) {
        const auto earlier = static_cast<std::ptrdiff_t>(result.size());
        std::vector<std::size_t> trail;
        for (int at = start; !leaving[at].empty() || !trail.empty();) {
            if (leaving[at].empty()) {
                result.push_back(edges[trail.back()]);
                at = first(trail.back());
                trail.pop_back();
            } else {
                trail.push_back(leaving[at].back());
                leaving[at].pop_back();
                at = last(trail.back());
            }
        }
        std::reverse(result.begin() + earlier, result.end());
    }
    return result;
}

}  // namespace

OrderedWire in_order(const TopoDS_Shape& wire) {
    std::vector<TopoDS_Edge> edges;
    for (TopoDS_Iterator child(wire); child.More(); child.Next()) {
        if (child.Value().ShapeType() == TopAbs_EDGE) edges.push_back(TopoDS::Edge(child.Value()));
    }
    if (wire.Orientation() == TopAbs_REVERSED) std::reverse(edges.begin(), edges.end());
    if (!is_chain(edges)) edges = chained(edges);
    const bool closed = !edges.empty() && is_chain(edges) && follows(edges.front(), edges.back());
    return {std::move(edges), closed};
}

}  // namespace bezkit::occt::detail
