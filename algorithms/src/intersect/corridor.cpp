// Both paths are sampled at less than the tolerance, and the pairs of samples that can be reached
// within the margin, without going back, are found as for the discrete Fréchet distance. Long
// stretches are skipped in one step. What is left meets at an angle, so it is at most some hundred
// tolerances long for each pair of segments, however small the tolerance is.

#include "intersect/corridor.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "numeric/rounding.hpp"

namespace bezkit::detail::intersection {
namespace {

/// Only a gap that hovers about the margin takes this many steps along one segment.
constexpr int max_steps_in_segment = 4000;

/// Places along a path, one after the other and at every joint, made as they are asked for.
class Stations {
public:
    struct Station {
        double t;
        Point3 point;
    };

    Stations(const NormalisedPath& path, double start, bool forwards, double spacing)
        : path_(path), forwards_(forwards), spacing_(spacing), segment_(enter(start)) {
        stations_.push_back({start, segment_(start - base_)});
    }

    /// False beyond the path's end.
    bool has(std::size_t index) {
        while (stations_.size() <= index) {
            const double t = stations_.back().t;
            if (t == (forwards_ ? path_.end() : 0)) return false;
            if (t == segment_end()) segment_ = enter(t);
            add_after(t);
        }
        return true;
    }

    const Station& operator[](std::size_t index) const { return stations_[index]; }

private:
    double segment_end() const { return forwards_ ? base_ + 1 : base_; }

    Curve3 enter(double t) {
        const std::size_t index = path_.index_at(t, forwards_ ? Side::after : Side::before);
        Curve3 segment = path_.segment(index);
        base_ = static_cast<double>(index);
        stride_ = spacing_ / std::max(segment.degree() * extent(segment), spacing_);
        return segment;
    }

    void add_after(double t) {
        const Point3 from = segment_(t - base_);
        const double least = 2 * epsilon * (base_ + 1);
        for (;;) {
            const double stride = std::clamp(stride_, least, 1.0);
            const double next = std::clamp(forwards_ ? t + stride : t - stride, base_, base_ + 1);
            const Point3 point = segment_(next - base_);
            const double chord = distance(from, point);
            stride_ = stride * 0.9 * spacing_ / std::max(chord, spacing_ / 2);
            if (chord <= spacing_ || stride == least) return stations_.push_back({next, point});
        }
    }

    const NormalisedPath& path_;
    bool forwards_;
    double spacing_;
    /// Where `segment_` starts on the path.
    double base_ = 0;
    double stride_ = 0;
    Curve3 segment_;
    std::vector<Station> stations_;
};

/// The ascending indices that are free, and that follow from `before` by staying or advancing.
template <class IsFree>
std::vector<std::size_t> reachable(const std::vector<std::size_t>& before, const IsFree& is_free) {
    std::vector<std::size_t> found;
    std::size_t next = 0;
    for (const std::size_t index : before) {
        for (next = std::max(next, index);; ++next) {
            if (is_free(next)) {
                found.push_back(next);
            } else if (next > index) {
                break;
            }
        }
    }
    return found;
}

Hit turned_round(Hit hit) {
    std::swap(hit.from, hit.to);
    std::swap(hit.ends[0], hit.ends[1]);
    return hit;
}

}  // namespace

CorridorFinder::CorridorFinder(const Encounter& encounter, const Hits& hits)
    : encounter_(encounter) {
    std::ranges::copy_if(hits, std::back_inserter(stretches_), [&](const Hit& hit) {
        return hit.is_stretch() && distance(hit.ends[0], hit.ends[1]) > 4 * encounter.margin();
    });
    std::ranges::sort(stretches_, {}, &Hit::from);
}

Run CorridorFinder::around(const Run& run) const {
    return continued(run, runs_alike(run));
}

Run CorridorFinder::through(Place place, bool alike) const {
    return continued({{place, place, {}, 0, 0}}, alike);
}

Run CorridorFinder::continued(const Run& run, bool alike) const {
    Run corridor = walk(run.front().from, {false, !alike});
    std::ranges::reverse(corridor);
    std::ranges::transform(corridor, corridor.begin(), turned_round);
    corridor.insert(corridor.end(), run.begin(), run.end());
    const Run onwards = walk(run.back().to, {true, alike});
    corridor.insert(corridor.end(), onwards.begin(), onwards.end());
    return corridor;
}

Run CorridorFinder::walk(Place start, Course course) const {
    Run steps;
    for (std::optional<Place> next = start; next;) next = walk_to_stretch(*next, course, steps);
    return steps;
}

std::optional<Place> CorridorFinder::walk_to_stretch(Place start, Course course, Run& steps) const {
    const double margin = encounter_.margin();
    Stations first(encounter_.paths[0], start[0], course[0], margin / 2);
    Stations second(encounter_.paths[1], start[1], course[1], margin / 2);
    std::vector<std::size_t> front{0};
    int steps_in_segment = 0;
    for (std::size_t i = 0; first.has(i) && ++steps_in_segment <= max_steps_in_segment; ++i) {
        const double s = first[i].t;
        const double behind = second[front.front()].t;
        front = reachable(front, [&](std::size_t j) {
            if (i == 0 && j == 0) return true;
            return second.has(j) && distance(first[i].point, second[j].point) <= margin &&
                   (!encounter_.with_itself || s <= second[j].t);
        });
        if (front.empty()) break;
        const auto& before = first[i == 0 ? 0 : i - 1];
        const Hit step{{before.t, behind},
                       {s, second[front.back()].t},
                       {before.point, first[i].point},
                       margin,
                       margin};
        // A path that has caught up with itself would follow itself to its end.
        if (encounter_.with_itself && course[0] == course[1] &&
            encounter_.paths[0].joins(step.range(0), step.range(1), 2 * margin)) {
            break;
        }
        steps.push_back(step);
        if (const Hit* stretch = stretch_ahead(step, course)) {
            const Hit ahead = course[0] ? *stretch : turned_round(*stretch);
            steps.push_back(
                {{s, behind}, ahead.to, {step.ends[1], ahead.ends[1]}, ahead.gap, margin});
            return ahead.to;
        }
        if (s == std::floor(s) || std::floor(step.from[1]) != std::floor(step.to[1]))
            steps_in_segment = 0;
    }
    return {};
}

const Hit* CorridorFinder::stretch_ahead(const Hit& step, Course course) const {
    const double s = step.to[0];
    // No stretch is longer than its segment.
    auto own = std::ranges::lower_bound(stretches_, Place{std::ceil(s) - 1, 0}, {}, &Hit::from);
    for (; own != stretches_.end() && own->from[0] <= s; ++own) {
        if (s <= own->to[0] && own->runs_alike() == (course[0] == course[1]) &&
            own->range(1).contains(step.range(1).at(0.5)) &&
            distance(step.ends[1], own->ends[course[0] ? 1 : 0]) > 2 * encounter_.margin()) {
            return &*own;
        }
    }
    return nullptr;
}

bool passes(const Run& corridor, Place place) {
    auto own = std::ranges::partition_point(corridor,
                                            [&](const Hit& hit) { return hit.to[0] < place[0]; });
    for (; own != corridor.end() && own->from[0] <= place[0]; ++own) {
        if (own->range(1).contains(place[1])) return true;
    }
    return false;
}

}  // namespace bezkit::detail::intersection
