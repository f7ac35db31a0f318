#include "region/walk.hpp"

#include <bezkit/split.hpp>

#include <utility>

#include "region/chords.hpp"

namespace bezkit::detail {
namespace {

bool continues(const Mesh& mesh, const Step& step, const Step& next) {
    return step.backwards == next.backwards &&
           next.edge == (step.backwards ? step.edge - 1 : step.edge + 1) &&
           mesh.edges[step.edge].side == mesh.edges[next.edge].side;
}

}  // namespace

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

}  // namespace bezkit::detail
