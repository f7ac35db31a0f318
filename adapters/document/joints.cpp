#include <bezkit/bounds.hpp>
#include <bezkit/detail/close_pairs.hpp>
#include <bezkit/joints.hpp>

#include <algorithm>
#include <map>

namespace bezkit {
namespace {

/// An end of a path, numbered 2 path for its start and 2 path + 1 for its end.
using EndNumber = std::size_t;
using Links = std::map<std::pair<EndNumber, EndNumber>, Joint::Kind>;

EndNumber end_number(std::size_t path, bool is_end) {
    return 2 * path + (is_end ? 1 : 0);
}

End side_of(EndNumber end) {
    return end % 2 == 0 ? End::start : End::end;
}

Curve3 end_segment(const Document& document, EndNumber end) {
    return std::visit(
        [end](const auto& path) {
            const auto& segment = end % 2 == 0 ? path.segments().front() : path.segments().back();
            return transform(segment, [](const auto& point) { return with_dimension<3>(point); });
        },
        document.paths[end / 2].path);
}

/// The first kind found for a pair of ends stands.
void link(Links& links, EndNumber a, EndNumber b, Joint::Kind kind) {
    if (a != b) links.emplace(std::minmax(a, b), a / 2 == b / 2 ? Joint::Kind::inside : kind);
}

void link_wires(const Document& document, Links& links) {
    for (const Wire& wire : document.wires) {
        for (std::size_t i = 0; i < wire.steps.size(); ++i) {
            if (i + 1 == wire.steps.size() && !wire.closed) break;
            const Wire::Step& from = wire.steps[i];
            const Wire::Step& to = wire.steps[(i + 1) % wire.steps.size()];
            link(links, end_number(from.path, !from.reversed), end_number(to.path, to.reversed),
                 Joint::Kind::wire);
        }
    }
}

/// A path is loose unless it bounds a face or has a neighbour in a wire. A closed one has no ends.
void link_loose_ends(const Document& document, double gap, Links& links) {
    std::vector<bool> wired(document.paths.size());
    for (const Wire& wire : document.wires) {
        if (!wire.face && wire.steps.size() < 2) continue;
        for (const Wire::Step& step : wire.steps) wired.at(step.path) = true;
    }
    std::vector<EndNumber> ends;
    std::vector<Point3> points;
    for (std::size_t path = 0; path < document.paths.size(); ++path) {
        if (document.paths[path].is_closed()) {
            link(links, 2 * path, 2 * path + 1, Joint::Kind::inside);
            continue;
        }
        ends.insert(ends.end(), {2 * path, 2 * path + 1});
        points.push_back(end_segment(document, 2 * path).start());
        points.push_back(end_segment(document, 2 * path + 1).end());
    }
    for (const auto& [i, j] : detail::close_pairs(points, gap)) {
        const std::size_t a = ends[i] / 2;
        const std::size_t b = ends[j] / 2;
        const auto size = [](const auto& path) { return extent(path); };
        // The two ends of a path that is hardly longer than the gap do not make it a loop.
        const bool speck = a == b && std::visit(size, document.paths[a].path) <= 2 * gap;
        if (!(wired[a] && wired[b]) && !speck) link(links, ends[i], ends[j], Joint::Kind::loose);
    }
}

Joint between_ends(const Document& document, EndNumber from, EndNumber to, Joint::Kind kind,
                   int order, const JointTolerances& tolerances) {
    // Where it can, a joint leads from an end to a start.
    if (side_of(from) == End::start && side_of(to) == End::end) std::swap(from, to);
    const Curve3 first = end_segment(document, from);
    const Curve3 second = end_segment(document, to);
    const auto side = [](EndNumber end, const Curve3& segment) {
        const Interval own = segment.interval();
        return Joint::Side{end / 2, side_of(end) == End::start ? own.start : own.end};
    };
    return {kind, side(from, first), side(to, second), first(side(from, first).t),
            continuity(first, side_of(from), second, side_of(to), order, tolerances)};
}

}  // namespace

JointTolerances default_joint_tolerances(const Document& document) {
    JointTolerances tolerances;
    tolerances.gap /= millimetres(document.unit);
    std::optional<Box3> box;
    for (const NamedPath& named : document.paths) {
        const Box3 own = bounds(in_space(named.path));
        box = unite(box.value_or(own), own);
        if (1e-3 * distance(box->min, box->max) >= tolerances.gap) return tolerances;
    }
    if (box) tolerances.gap = 1e-3 * distance(box->min, box->max);
    return tolerances;
}

std::vector<Joint> joints(const Document& document, int order, const JointTolerances& tolerances) {
    std::vector<Joint> result;
    for (std::size_t index = 0; index < document.paths.size(); ++index) {
        const auto add_inner_joints = [&](const auto& path) {
            const auto& parts = path.segments();
            for (std::size_t i = 1; i < parts.size(); ++i) {
                const Joint::Side side{index, parts[i].interval().start};
                result.push_back({Joint::Kind::inside, side, side,
                                  with_dimension<3>(parts[i - 1].end()),
                                  continuity(parts[i - 1], parts[i], order, tolerances)});
            }
        };
        std::visit(add_inner_joints, document.paths[index].path);
    }
    Links links;
    link_wires(document, links);
    link_loose_ends(document, tolerances.gap, links);
    for (const auto& [ends, kind] : links) {
        result.push_back(between_ends(document, ends.first, ends.second, kind, order, tolerances));
    }
    std::stable_sort(result.begin(), result.end(), [](const Joint& a, const Joint& b) {
        return std::pair(a.from.path, a.from.t) < std::pair(b.from.path, b.from.t);
    });
    return result;
}

std::string level_name(char letter, std::optional<int> level) {
    return level ? letter + std::to_string(*level) : "none";
}

}  // namespace bezkit
