#pragma once

#include <bezkit/path.hpp>
#include <bezkit/reparameterise.hpp>

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace bezkit::detail {

/// Segments that join smoothly, and are approximated as one.
template <std::size_t Dim>
using Run = std::span<const Curve<Dim>>;

/// Samples should follow length, yet not pass over short segments: the square root does both.
template <std::size_t Dim>
Path<Dim> with_even_pace(Run<Dim> run) {
    double longest = 0;
    for (const Curve<Dim>& segment : run) longest = std::max(longest, extent(segment));
    std::vector<Curve<Dim>> segments;
    double start = 0;
    for (const Curve<Dim>& segment : run) {
        const double end = start + std::max(std::sqrt(extent(segment) / longest), 1e-3);
        segments.push_back(with_interval(segment, {start, end}));
        start = end;
    }
    return Path<Dim>(std::move(segments));
}

/// The run's own parameter for `t` of the same run at another pace.
template <std::size_t Dim>
double run_parameter(Run<Dim> run, const Path<Dim>& paced, double t) {
    const std::size_t i = paced.locate(t);
    return run[i].interval().at(paced.segments()[i].interval().fraction(t));
}

/// A segment that is only a point would hide the smooth joint around it.
template <std::size_t Dim>
Path<Dim> without_points(const Path<Dim>& path) {
    std::vector<Curve<Dim>> kept;
    for (const Curve<Dim>& segment : path.segments()) {
        const bool touches = !kept.empty() && kept.back().end() == segment.start();
        if (touches && (extent(segment) == 0 || extent(kept.back()) == 0)) {
            const Interval both{kept.back().interval().start, segment.interval().end};
            kept.back() = with_interval(extent(segment) == 0 ? kept.back() : segment, both);
        } else {
            kept.push_back(segment);
        }
    }
    return Path<Dim>(std::move(kept));
}

}  // namespace bezkit::detail
