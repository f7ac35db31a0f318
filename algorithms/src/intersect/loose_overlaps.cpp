// Overlaps within a tolerance. Every hit that lies in no corridor yet starts one, and the corridors
// that are more than the surroundings of a point are the overlaps.

#include "intersect/loose_overlaps.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace bezkit::detail::intersection {
namespace {

/// In margins. Paths that cross at more than a tenth of a radian have parted within this length.
constexpr double longest_crossing = 20;

Place middle_of(const Hit& hit) {
    return {hit.range(0).at(0.5), hit.range(1).at(0.5)};
}

/// Whether `inner` lies within `outer` on both paths, or all but so.
bool lies_within(const Encounter& encounter, const Meeting& inner, const Meeting& outer) {
    for (std::size_t k = 0; k < 2; ++k) {
        const Interval range = outer.range(k);
        for (const double t : {inner.from[k], inner.to[k]}) {
            const double nearest = std::clamp(t, range.start, range.end);
            if (!encounter.paths[k].stays_within(t, nearest, 2 * encounter.margin())) return false;
        }
    }
    return true;
}

/// Whether the paths coincide there without the tolerance too.
bool is_exact(const Encounter& encounter, const Meeting& overlap, const Run& corridor) {
    return std::ranges::all_of(std::array{0.3, 0.7}, [&](double share) {
        const double s = overlap.range(0).at(share);
        const Point3 point = encounter.paths[0].pose(s).point;
        return std::ranges::any_of(corridor, [&](const Hit& hit) {
            if (!hit.range(0).contains(s)) return false;
            const double t = project(encounter.paths[1], hit.range(1), point);
            return distance(encounter.paths[1].pose(t).point, point) <= encounter.noise;
        });
    });
}

struct Followed {
    Meeting overlap;
    Run corridor;
    /// The groups that have a hit in it.
    std::vector<std::size_t> groups;
};

class OverlapSearch {
public:
    OverlapSearch(const Encounter& encounter, const CorridorFinder& corridors)
        : encounter_(encounter), corridors_(corridors) {}

    void search(const Group& group, std::size_t index) {
        group_ = index;
        tried_.clear();
        for (const Run& run : group.runs) {
            const std::optional<Meeting> own = as_overlap(encounter_, run);
            if (!own || is_known(middle_of(run[run.size() / 2]), runs_alike(run))) continue;
            Run corridor = corridors_.around(run);
            const Meeting overlap = as_overlap(encounter_, corridor).value_or(*own);
            found_.push_back({overlap, std::move(corridor), {group_}});
        }
        for (const Run& run : group.runs) {
            for (const Hit& hit : run) {
                if (is_new(hit, hit.runs_alike()))
                    judge(corridors_.around({hit}), hit.runs_alike());
            }
        }
        for (const Hit& hit : group.points) {
            if (is_known(hit.from, true) || is_known(hit.from, false)) continue;
            for (const bool alike : {true, false}) {
                if (is_new(hit, alike)) judge(corridors_.through(hit.from, alike), alike);
            }
        }
    }

    std::vector<Followed> result() && { return std::move(found_); }

private:
    /// Whether an overlap leads through the place, which then stands for the present group too.
    bool is_known(Place place, bool alike) {
        const auto known = std::ranges::find_if(found_, [&](const Followed& own) {
            return runs_alike(own.corridor) == alike && passes(own.corridor, place);
        });
        if (known == found_.end()) return false;
        if (known->groups.back() != group_) known->groups.push_back(group_);
        return true;
    }

    /// Whether a path is only near itself there because it is continuous.
    bool is_trivial(Place place) const {
        return encounter_.with_itself &&
               encounter_.paths[0].joins({place[0], place[0]}, {place[1], place[1]},
                                         2 * encounter_.margin());
    }

    bool is_new(const Hit& hit, bool alike) {
        const Place place = middle_of(hit);
        return hit.gap <= encounter_.tolerance && !is_known(place, alike) && !is_trivial(place) &&
               std::ranges::none_of(tried_, [&](const std::pair<Run, bool>& own) {
                   return own.second == alike && passes(own.first, place);
               });
    }

    /// Paths with many joints have some in the corridor of every crossing. But that is short, and
    /// both paths go on beyond it.
    void judge(Run corridor, bool alike) {
        const Place from = corridor.front().from;
        const Place to = corridor.back().to;
        const NormalisedPath& first = encounter_.paths[0];
        const NormalisedPath& second = encounter_.paths[1];
        const auto is_end = [&](Place at) { return first.is_end(at[0]) || second.is_end(at[1]); };
        const bool is_more_than_crossing =
            (is_end(from) && is_end(to)) ||
            !first.stays_within(from[0], to[0], longest_crossing * encounter_.margin());
        const auto overlap =
            is_more_than_crossing ? as_overlap(encounter_, corridor) : std::nullopt;
        if (overlap) {
            found_.push_back({*overlap, std::move(corridor), {group_}});
        } else {
            tried_.emplace_back(std::move(corridor), alike);
        }
    }

    const Encounter& encounter_;
    const CorridorFinder& corridors_;
    std::vector<Followed> found_;
    std::size_t group_ = 0;
    /// The present group's corridors that are no overlaps, and whether the paths run alike in each.
    std::vector<std::pair<Run, bool>> tried_;
};

}  // namespace

LooseOverlaps loose_overlaps(const Encounter& encounter, const CorridorFinder& corridors,
                             const std::vector<Group>& groups) {
    OverlapSearch search(encounter, corridors);
    for (std::size_t i = 0; i < groups.size(); ++i) search.search(groups[i], i);
    std::vector<Followed> found = std::move(search).result();
    std::ranges::stable_sort(found, std::greater{}, [](const Followed& own) {
        return own.overlap.range(0).length() + own.overlap.range(1).length();
    });

    LooseOverlaps result{{}, std::vector<bool>(groups.size())};
    std::vector<const Followed*> kept;
    for (const Followed& own : found) {
        const Place middle = middle_of(own.corridor[own.corridor.size() / 2]);
        bool is_nested = false;
        bool is_repeated = false;
        for (const Followed* longer : kept) {
            if (!longer->overlap.range(0).contains(own.overlap.range(0).at(0.5)) ||
                !lies_within(encounter, own.overlap, longer->overlap)) {
                continue;
            }
            is_nested = true;
            is_repeated |= runs_alike(longer->corridor) == runs_alike(own.corridor) &&
                           (passes(longer->corridor, middle) ||
                            lies_within(encounter, longer->overlap, own.overlap));
        }
        // Where two paths go round a hairpin together, each one's way in is also near the other's
        // way out.
        if (is_nested && !is_repeated && !encounter.with_itself &&
            !is_exact(encounter, own.overlap, own.corridor))
            continue;
        for (const std::size_t group : own.groups) result.has_overlap[group] = true;
        if (is_repeated) continue;
        kept.push_back(&own);
        result.overlaps.push_back(own.overlap);
    }
    return result;
}

}  // namespace bezkit::detail::intersection
