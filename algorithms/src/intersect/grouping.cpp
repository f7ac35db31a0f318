#include <boost/pending/disjoint_sets.hpp>

#include <map>

#include "intersect/touch.hpp"

namespace bezkit::detail::meet {
namespace {

bool overlap(Interval a, Interval b) {
    return a.start <= b.end && b.start <= a.end;
}

bool hang_together(const Encounter& encounter, const Touch& a, const Touch& b) {
    const double radius = a.reach + b.reach + encounter.margin();
    const auto is_near = [&](const Point3& end) {
        return distance(end, b.ends[0]) <= radius || distance(end, b.ends[1]) <= radius;
    };
    if (!overlap(a.range(0), b.range(0)) && !is_near(a.ends[0]) && !is_near(a.ends[1]))
        return false;
    const auto join_as = [&](std::size_t on_first, std::size_t on_second) {
        const auto& [first, second] = encounter.tracks;
        return first.joins(a.range(0), b.range(on_first), radius) &&
               second.joins(a.range(1), b.range(on_second), radius);
    };
    // Across a seam, the earlier of a track's two places becomes the later.
    return join_as(0, 1) || (encounter.with_itself && join_as(1, 0));
}

/// For each touch, the index of one that stands for its group. They come sorted along the first
/// track, so each is tried only against those of the last segments, and of the first for a seam.
std::vector<std::size_t> leaders(const Encounter& encounter, const Touches& touches) {
    boost::disjoint_sets_with_storage<> sets(touches.size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < touches.size(); ++i) {
        std::erase_if(open, [&](std::size_t k) {
            return touches[k].from[0] > 1 && touches[k].to[0] + 2 < touches[i].from[0];
        });
        for (auto k = open.rbegin(); k != open.rend(); ++k) {
            if (sets.find_set(*k) == sets.find_set(i)) continue;
            if (hang_together(encounter, touches[*k], touches[i])) sets.union_set(*k, i);
        }
        open.push_back(i);
    }
    std::vector<std::size_t> result(touches.size());
    for (std::size_t i = 0; i < touches.size(); ++i) result[i] = sets.find_set(i);
    return result;
}

bool continues(const Encounter& encounter, const Touch& last, const Touch& next) {
    if ((last.from[1] < last.to[1]) != (next.from[1] < next.to[1])) return false;
    const auto follows = [&](std::size_t k) {
        return overlap(last.range(k), next.range(k)) ||
               encounter.tracks[k].stays_within(last.to[k], next.from[k], 3 * encounter.margin());
    };
    return follows(0) && follows(1);
}

void add_to_group(const Encounter& encounter, const Touch& touch, Group& group) {
    if (encounter.with_itself && !group.is_trivial) {
        group.is_trivial = encounter.tracks[0].joins(touch.range(0), touch.range(1),
                                                     2 * touch.reach + encounter.margin());
    }
    if (!touch.is_stretch()) return group.points.push_back(touch);
    for (Run& run : group.runs) {
        if (!continues(encounter, run.back(), touch)) continue;
        if (touch.to[0] > run.back().to[0]) run.push_back(touch);
        return;
    }
    group.runs.push_back({touch});
}

}  // namespace

std::vector<Group> group_touches(const Encounter& encounter, Touches touches) {
    std::sort(touches.begin(), touches.end(),
              [](const Touch& a, const Touch& b) { return a.from < b.from; });
    const std::vector<std::size_t> leader = leaders(encounter, touches);
    std::map<std::size_t, std::size_t> group_of;
    for (std::size_t i = 0; i < touches.size(); ++i) {
        if (touches[i].gap <= encounter.tolerance) group_of.try_emplace(leader[i], group_of.size());
    }
    std::vector<Group> groups(group_of.size());
    for (std::size_t i = 0; i < touches.size(); ++i) {
        const auto group = group_of.find(leader[i]);
        if (group != group_of.end()) add_to_group(encounter, touches[i], groups[group->second]);
    }
    return groups;
}

}  // namespace bezkit::detail::meet
