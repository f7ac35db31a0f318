// From groups of hits to meetings. Under a tolerance one group may hold several crossings, so the
// meetings that are found without it are all kept, and the groups only add to them.

#include <algorithm>
#include <cmath>
#include <iterator>

#include "intersect/loose_overlaps.hpp"

namespace bezkit::detail::intersection {
namespace {

Meeting point_of(const Encounter& encounter, const Group& group) {
    Meeting point = as_point(encounter, group);
    if (encounter.with_itself) std::sort(point.from.begin(), point.from.end());
    point.to = point.from;
    return point;
}

/// Whether two segments with these hits can meet nowhere but in one of the overlaps.
bool is_settled(Pair segments, std::span<const Hit> hits, const std::vector<Meeting>& overlaps) {
    return hits.empty() || std::ranges::any_of(overlaps, [&](const Meeting& overlap) {
               const auto holds = [&](std::size_t k, Interval range) {
                   return overlap.range(k).contains(range.start) &&
                          overlap.range(k).contains(range.end);
               };
               const auto holds_segment = [&](std::size_t k) {
                   const auto start = static_cast<double>(segments[k]);
                   return holds(k, {start, start + 1});
               };
               return (holds_segment(0) || holds_segment(1)) &&
                      std::ranges::all_of(hits, [&](const Hit& hit) {
                          return holds(0, hit.range(0)) && holds(1, hit.range(1));
                      });
           });
}

/// The exact points, ascending, and which of them a point within the tolerance only repeats.
class ExactPoints {
public:
    ExactPoints(const Encounter& encounter, const CorridorFinder& corridors,
                const std::vector<Meeting>& exact, const std::vector<Meeting>& overlaps)
        : encounter_(encounter), corridors_(corridors) {
        std::ranges::copy_if(exact, std::back_inserter(points_), [&](const Meeting& own) {
            return own.kind != Contact::overlap &&
                   std::ranges::none_of(
                       overlaps, [&](const Meeting& overlap) { return holds(overlap, own.from); });
        });
    }

    /// Whether the paths stay within the margin from `loose` to an exact point. Edges that meet at
    /// a vertex are tangent only to their file's accuracy, so there the tolerance decides the kind.
    bool absorb(const Meeting& loose) {
        Meeting* own = at_same_place(loose);
        if (own == nullptr) own = in_corridor(loose);
        if (own == nullptr) return false;
        const auto is_joint = [](double t) { return t == std::floor(t); };
        if (loose.kind == Contact::tangent && std::ranges::any_of(own->from, is_joint) &&
            distance(own->point, loose.point) <= encounter_.margin()) {
            own->kind = Contact::tangent;
        }
        return true;
    }

    const std::vector<Meeting>& points() const { return points_; }

private:
    bool holds(const Meeting& overlap, Place place) const {
        const auto holds_on = [&](std::size_t k) {
            return encounter_.paths[k].joins(overlap.range(k), {place[k], place[k]},
                                             encounter_.noise);
        };
        const Interval range = overlap.range(0);
        const bool may_hold =
            place[0] == 0 || (range.start - 1 < place[0] && place[0] < range.end + 1);
        return may_hold && holds_on(0) && holds_on(1);
    }

    /// The usual case, which needs no corridor.
    Meeting* at_same_place(const Meeting& loose) {
        constexpr double slack = 1e-9;
        const auto [s, t] = loose.from;
        auto own = std::ranges::lower_bound(points_, Place{s - slack, 0}, {}, &Meeting::from);
        for (; own != points_.end() && own->from[0] <= s + slack; ++own) {
            if (std::abs(own->from[1] - t) <= slack) return &*own;
        }
        return nullptr;
    }

    Meeting* in_corridor(const Meeting& loose) {
        if (points_.empty()) return nullptr;
        const NormalisedPath& first = encounter_.paths[0];
        const double radius = 2 * encounter_.margin();
        for (const bool alike : {true, false}) {
            const Run corridor = corridors_.through(loose.from, alike);
            const Meeting whole{Contact::overlap, corridor.front().from, corridor.back().to, {}};
            const Interval range = whole.range(0);
            const double reach = 2 * radius + (range.length() > 0 ? extent(first.part(range)) : 0);
            const auto is_beside = [&](double s, double t) {
                return first.joins(range, {s, s}, radius) &&
                       encounter_.paths[1].joins(whole.range(1), {t, t}, radius);
            };
            for (Meeting& own : points_) {
                if (distance(own.point, loose.point) > reach) continue;
                // Across a seam, the earlier of a path's two places becomes the later.
                if (is_beside(own.from[0], own.from[1]) ||
                    (encounter_.with_itself && is_beside(own.from[1], own.from[0]))) {
                    return &own;
                }
            }
        }
        return nullptr;
    }

    const Encounter& encounter_;
    const CorridorFinder& corridors_;
    std::vector<Meeting> points_;
};

}  // namespace

std::vector<Meeting> exact_meetings(const Encounter& encounter, std::span<const Pair> segments) {
    Hits hits;
    for (const Pair& pair : segments) find_hits(encounter, pair, hits);
    std::vector<Meeting> meetings;
    for (const Group& group : group_hits(encounter, std::move(hits))) {
        const std::size_t before = meetings.size();
        for (const Run& run : group.runs) {
            if (const auto overlap = as_overlap(encounter, run)) meetings.push_back(*overlap);
        }
        if (meetings.size() == before && !group.is_trivial)
            meetings.push_back(point_of(encounter, group));
    }
    std::ranges::sort(meetings, {}, &Meeting::from);
    return meetings;
}

std::vector<Meeting> loose_meetings(const Encounter& encounter, const Encounter& exact,
                                    std::span<const Pair> segments) {
    Hits hits;
    std::vector<std::size_t> first_hit{0};
    first_hit.reserve(segments.size() + 1);
    for (const Pair& pair : segments) {
        find_hits(encounter, pair, hits);
        first_hit.push_back(hits.size());
    }
    const CorridorFinder corridors(encounter, hits);
    const std::vector<Group> groups = group_hits(encounter, hits);
    auto [meetings, has_overlap] = loose_overlaps(encounter, corridors, groups);

    std::vector<Pair> open;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto own = std::span(hits).subspan(first_hit[i], first_hit[i + 1] - first_hit[i]);
        // A loop that is smaller than the tolerance leaves no hit.
        const bool may_loop = encounter.with_itself && segments[i][0] == segments[i][1];
        if (may_loop || !is_settled(segments[i], own, meetings)) open.push_back(segments[i]);
    }
    std::vector<Meeting> found = exact_meetings(exact, open);
    for (Meeting& own : found)
        own.point = exact.paths[0].unit() / encounter.paths[0].unit() * own.point;

    ExactPoints exact_points(encounter, corridors, found, meetings);
    for (std::size_t i = 0; i < groups.size(); ++i) {
        if (has_overlap[i] || groups[i].is_trivial) continue;
        const Meeting point = point_of(encounter, groups[i]);
        if (!exact_points.absorb(point)) meetings.push_back(point);
    }
    meetings.insert(meetings.end(), exact_points.points().begin(), exact_points.points().end());
    std::ranges::sort(meetings, {}, &Meeting::from);
    return meetings;
}

}  // namespace bezkit::detail::intersection
