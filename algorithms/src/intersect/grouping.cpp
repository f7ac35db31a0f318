// Groups hits by union-find, in one pass along the first path. Two belong together if both paths
// stay close from one to the other.

#include <boost/pending/disjoint_sets.hpp>

#include <map>

#include "intersect/stages.hpp"

namespace bezkit::detail::intersection {
namespace {

bool overlap(Interval a, Interval b) {
    return a.start <= b.end && b.start <= a.end;
}

bool hang_together(const Encounter& encounter, const Hit& a, const Hit& b) {
    const double radius = a.reach + b.reach + encounter.margin();
    const auto is_near = [&](const Point3& end) {
        return distance(end, b.ends[0]) <= radius || distance(end, b.ends[1]) <= radius;
    };
    if (!overlap(a.range(0), b.range(0)) && !is_near(a.ends[0]) && !is_near(a.ends[1]))
        return false;
    const auto join_as = [&](std::size_t on_first, std::size_t on_second) {
        const auto& [first, second] = encounter.paths;
        return first.joins(a.range(0), b.range(on_first), radius) &&
               second.joins(a.range(1), b.range(on_second), radius);
    };
    // Across a seam, the earlier of a path's two places becomes the later.
    return join_as(0, 1) || (encounter.with_itself && join_as(1, 0));
}

/// For each hit, the index of one that stands for its group. They come sorted along the first
/// path, so each is tried only against those of the last segments, and of the first for a seam.
std::vector<std::size_t> leaders(const Encounter& encounter, const Hits& hits) {
    boost::disjoint_sets_with_storage<> sets(hits.size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        std::erase_if(open, [&](std::size_t k) {
            return hits[k].from[0] > 1 && hits[k].to[0] + 2 < hits[i].from[0];
        });
        for (auto k = open.rbegin(); k != open.rend(); ++k) {
            if (sets.find_set(*k) == sets.find_set(i)) continue;
            if (hang_together(encounter, hits[*k], hits[i])) sets.union_set(*k, i);
        }
        open.push_back(i);
    }
    std::vector<std::size_t> result(hits.size());
    for (std::size_t i = 0; i < hits.size(); ++i) result[i] = sets.find_set(i);
    return result;
}

bool continues(const Encounter& encounter, const Hit& last, const Hit& next) {
    if (last.runs_alike() != next.runs_alike()) return false;
    // Ranges that only touch at their other ends belong to different passes over one stretch.
    const auto follows = [&](std::size_t k) {
        return next.range(k).contains(last.to[k]) || last.range(k).contains(next.from[k]) ||
               encounter.paths[k].stays_within(last.to[k], next.from[k], 3 * encounter.margin());
    };
    return follows(0) && follows(1);
}

void add_to_group(const Encounter& encounter, const Hit& hit, Group& group) {
    if (encounter.with_itself && !group.is_trivial) {
        group.is_trivial = encounter.paths[0].joins(hit.range(0), hit.range(1),
                                                    2 * hit.reach + encounter.margin());
    }
    if (!hit.is_stretch()) return group.points.push_back(hit);
    for (Run& run : group.runs) {
        if (!continues(encounter, run.back(), hit)) continue;
        if (hit.to[0] > run.back().to[0]) run.push_back(hit);
        return;
    }
    group.runs.push_back({hit});
}

}  // namespace

std::vector<Group> group_hits(const Encounter& encounter, Hits hits) {
    std::sort(hits.begin(), hits.end(), [](const Hit& a, const Hit& b) { return a.from < b.from; });
    const std::vector<std::size_t> leader = leaders(encounter, hits);
    std::map<std::size_t, std::size_t> group_of;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (hits[i].gap <= encounter.tolerance) group_of.try_emplace(leader[i], group_of.size());
    }
    std::vector<Group> groups(group_of.size());
    for (std::size_t i = 0; i < hits.size(); ++i) {
        const auto group = group_of.find(leader[i]);
        if (group != group_of.end()) add_to_group(encounter, hits[i], groups[group->second]);
    }
    return groups;
}

}  // namespace bezkit::detail::intersection
