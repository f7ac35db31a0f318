#include "document/loose_paths.hpp"

#include <bezkit/detail/chaining.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/joints.hpp>

#include <algorithm>

namespace bezkit::detail {
namespace {

std::vector<Chain> chains_of(const Document& document, double gap) {
    std::vector<Stroke> strokes;
    strokes.reserve(document.paths.size());
    for (const NamedPath& named : document.paths)
        strokes.push_back({in_space(named.path), strokes.size()});
    return chain_whole(std::move(strokes), gap);
}

NamedPath as_one_path(Chain chain, const Document& document) {
    NamedPath joined = document.paths[chain.strokes.front().origin];
    if (chain.strokes.size() == 1 && (!chain.closed || joined.is_closed())) return joined;
    std::vector<double> no_bridges;
    close_gaps(chain, HUGE_VAL, /*move_starts=*/true, no_bridges);
    std::vector<Curve3> segments;
    bool is_plane = true;
    for (const Stroke& stroke : chain.strokes) {
        const NamedPath& origin = document.paths[stroke.origin];
        append_segments(segments, stroke.path);
        is_plane = is_plane && std::holds_alternative<Path2>(origin.path);
        const double moved = stroke.moved > rounding_error(stroke.path) ? stroke.moved : 0;
        joined.deviation = std::max(joined.deviation, origin.deviation + moved);
    }
    Path3 path(std::move(segments));
    joined.path = is_plane ? AnyPath(transform(path, with_dimension<2, 3>)) : std::move(path);
    joined.source = "wire";
    joined.closed = chain.closed;
    return joined;
}

}  // namespace

std::vector<Wire> find_wires(const Document& document) {
    std::vector<Wire> wires;
    for (const Chain& chain : chains_of(document, default_joint_tolerances(document).gap)) {
        if (!chain.closed && chain.strokes.size() == 1) continue;
        Wire& wire = wires.emplace_back(Wire{{}, chain.closed});
        for (const Stroke& stroke : chain.strokes)
            wire.steps.push_back({stroke.origin, stroke.reversed});
    }
    return wires;
}

Document joined_paths(const Document& document, double gap) {
    Document joined{{}, {}, document.unit};
    for (Chain& chain : chains_of(document, gap)) {
        if (chain.closed) joined.wires.push_back({{{joined.paths.size(), false}}, true});
        joined.paths.push_back(as_one_path(std::move(chain), document));
    }
    return joined;
}

}  // namespace bezkit::detail
