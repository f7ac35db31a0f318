#include "document/loose_paths.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/joints.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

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
    const bool is_plane = std::ranges::all_of(chain.strokes, [&](const Stroke& stroke) {
        return std::holds_alternative<Path2>(document.paths[stroke.origin].path);
    });
    auto [path, deviation] = without_gaps(chain, document);
    joined.deviation = deviation;
    joined.path = is_plane ? AnyPath(transform(path, with_dimension<2, 3>)) : std::move(path);
    joined.source = "wire";
    joined.closed = chain.closed;
    return joined;
}

bool has_gaps(const Stroke& stroke) {
    return connected_stretches(stroke.path).size() > 1;
}

Point3 end_of(const Document& document, const Wire::Step& step) {
    return std::visit(
        [&](const auto& path) {
            return with_dimension<3>(step.reversed ? path.start() : path.end());
        },
        document.paths[step.path].path);
}

/// Returns how far the step's start has moved, or 0 if that is only rounding.
double move_start(Document& document, const Wire::Step& step, const Point3& to, double tolerance) {
    NamedPath& named = document.paths[step.path];
    const double gap = distance(end_of(document, {step.path, !step.reversed}), to);
    if (gap == 0 || gap > tolerance) return 0;
    const Path3 path = in_space(named.path);
    if (gap <= rounding_error(path)) return 0;
    named.path = step.reversed ? ending_at(to, path) : starting_at(to, path);
    named.deviation += gap;
    return gap;
}

}  // namespace

std::vector<Wire> find_loops(const Document& document) {
    std::vector<Wire> loops;
    if (!document.loops_as_wires) return loops;
    for (const Chain& chain : chains_of(document, default_joint_tolerances(document).gap)) {
        if (!chain.closed || std::any_of(chain.strokes.begin(), chain.strokes.end(), has_gaps))
            continue;
        Wire& loop = loops.emplace_back(Wire{{}, true});
        for (const Stroke& stroke : chain.strokes)
            loop.steps.push_back({stroke.origin, stroke.reversed});
    }
    return loops;
}

void close_loop_gaps(Document& document, const std::vector<Wire>& loops, double tolerance) {
    std::size_t count = 0;
    double widest = 0;
    for (const Wire& wire : loops) {
        const Wire::Step* before = &wire.steps.back();
        for (const Wire::Step& step : wire.steps) {
            const double gap = move_start(document, step, end_of(document, *before), tolerance);
            count += gap > 0 ? 1 : 0;
            widest = std::max(widest, gap);
            before = &step;
        }
    }
    if (count == 0) return;
    document.notes.push_back(
        fmt::format("gaps in loops that are closed by moving an end: {}, the widest {:.3g} {}",
                    count, widest, symbol(document.unit)));
}

ChainPath without_gaps(Chain& chain, const Document& document) {
    close_gaps_by_moving(chain);
    std::vector<Curve3> segments;
    double deviation = 0;
    for (const Stroke& stroke : chain.strokes) {
        append_segments(segments, stroke.path);
        const double moved = stroke.moved > rounding_error(stroke.path) ? stroke.moved : 0;
        deviation = std::max(deviation, document.paths[stroke.origin].deviation + moved);
    }
    return {Path3(std::move(segments)), deviation};
}

Document joined_paths(const Document& document, double gap) {
    Document joined{.paths = {}, .unit = document.unit, .loops_as_wires = true};
    for (Chain& chain : chains_of(document, gap)) {
        joined.paths.push_back(as_one_path(std::move(chain), document));
    }
    return joined;
}

}  // namespace bezkit::detail
