#include "support/sampling.hpp"

#include <algorithm>

namespace bezkit::test {
namespace {

template <std::size_t Dim>
struct Sample {
    double t;
    Point<Dim> point;
};

template <std::size_t Dim>
std::vector<Sample<Dim>> samples(const Path<Dim>& path, std::size_t about) {
    const std::size_t each = std::max<std::size_t>(about / path.segments().size(), 6);
    std::vector<Sample<Dim>> result;
    for (const Curve<Dim>& segment : path.segments()) {
        for (std::size_t i = 0; i < each; ++i) {
            const double t =
                segment.interval().at(static_cast<double>(i) / static_cast<double>(each));
            result.push_back({t, segment(t)});
        }
    }
    result.push_back({path.interval().end, path.end()});
    return result;
}

template <std::size_t Dim>
double least_distance(const Path<Dim>& path, const Point<Dim>& point, Interval range) {
    for (int step = 0; step < 60; ++step) {
        const double a = range.at(0.45);
        const double b = range.at(0.55);
        const bool earlier = distance(path(a), point) < distance(path(b), point);
        (earlier ? range.end : range.start) = earlier ? b : a;
    }
    return distance(path(range.start), point);
}

/// Searches between every two samples that could hide a point nearer than the nearest sample.
template <std::size_t Dim>
double one_way(const Path<Dim>& from, const Path<Dim>& to) {
    const auto marks = samples(to, 1500);
    std::vector<double> distances(marks.size());
    double worst = 0;
    for (const Sample<Dim>& sample : samples(from, 500)) {
        for (std::size_t i = 0; i < marks.size(); ++i) {
            distances[i] = distance(marks[i].point, sample.point);
        }
        double best = *std::min_element(distances.begin(), distances.end());
        for (std::size_t i = 1; i < marks.size() && best > worst; ++i) {
            if (distances[i] - 1.5 * distance(marks[i - 1].point, marks[i].point) > best) continue;
            best = std::min(best, least_distance(to, sample.point, {marks[i - 1].t, marks[i].t}));
        }
        worst = std::max(worst, best);
    }
    return worst;
}

}  // namespace

template <std::size_t Dim>
double sampled_distance(const Path<Dim>& a, const Path<Dim>& b) {
    return std::max(one_way(a, b), one_way(b, a));
}

template double sampled_distance(const Path2&, const Path2&);
template double sampled_distance(const Path3&, const Path3&);

}  // namespace bezkit::test
