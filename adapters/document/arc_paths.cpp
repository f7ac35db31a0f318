#include "document/arc_paths.hpp"

#include <bezkit/arcs.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace bezkit::detail {
namespace {

/// Also an arc that is too shallow for doubles to give its centre.
bool is_as_good_as_a_line(const Curve3& segment) {
    if (segment.degree() != 2) return segment.degree() < 2;
    const Point3 middle = (segment.start() + segment.end()) / 2;
    return distance(segment.points()[1], middle) <= 1e-7 * extent(segment) + 1e-13 * norm(middle);
}

/// Segments that follow one another on a circle, or one line.
struct ArcRun {
    std::vector<Curve3> segments;
    std::optional<CircularArc> arc;

    /// False if `next` is not on the same circle.
    bool take(const ArcRun& next) {
        if (!arc || !next.arc) return false;
        const double tolerance = 1e-9 * arc->radius + 1e-13 * norm(arc->centre);
        if (distance(arc->centre, next.arc->centre) > tolerance ||
            std::abs(arc->radius - next.arc->radius) > tolerance ||
            arc->radius * distance(arc->normal, next.arc->normal) > tolerance) {
            return false;
        }
        const Point3 from = segments.back().end() - arc->centre;
        const Point3 to = next.segments.front().start() - arc->centre;
        const double gap = std::atan2(dot(cross(from, to), arc->normal), dot(from, to));
        const double sweep = arc->sweep + gap + next.arc->sweep;
        if (sweep > 2 * std::numbers::pi + 1e-9) return false;
        arc->sweep = sweep;
        segments.insert(segments.end(), next.segments.begin(), next.segments.end());
        return true;
    }
};

}  // namespace

void check_arc_options(const ConversionOptions& options) {
    if (!options.arcs || !(options.limits.max_degree || options.limits.polynomial)) return;
    throw InvalidArgument(std::string("--arcs cannot go with ") +
                          (options.limits.max_degree ? "--max-degree" : "--polynomial") +
                          ": a circular arc is always a rational curve of degree 2");
}

bool has_only_arcs(const Path3& path) {
    return std::ranges::all_of(path.segments(), [](const Curve3& segment) {
        return segment.degree() < 2 || as_circular_arc(Path3(segment)) ||
               (segment.is_rational() && is_as_good_as_a_line(segment));
    });
}

Approximation<3> fitted_arcs(const Path3& path, double tolerance) {
    if (has_only_arcs(path)) return {path, 0};
    const auto is_level = [](const Curve3& segment) {
        return std::ranges::all_of(segment.points(), [](const Point3& p) { return p[2] == 0; });
    };
    if (!std::ranges::all_of(path.segments(), is_level)) return to_arcs(path, tolerance);
    const auto [arcs, deviation] = to_arcs(transform(path, with_dimension<2, 3>), tolerance);
    return {transform(arcs, with_dimension<3, 2>), deviation};
}

std::vector<ArcStretch> arc_stretches(const Path3& path, bool closed) {
    std::vector<ArcRun> runs;
    for (const Curve3& segment : path.segments()) {
        ArcRun run{{segment}, as_circular_arc(Path3(segment))};
        if (!run.arc && !is_as_good_as_a_line(segment))
            throw Undefined("a segment is neither a line nor a circular arc");
        if (runs.empty() || !runs.back().take(run)) runs.push_back(std::move(run));
    }
    if (closed && runs.size() > 1 && runs.back().take(runs.front())) {
        runs.front() = std::move(runs.back());
        runs.pop_back();
    }
    std::vector<ArcStretch> stretches;
    stretches.reserve(runs.size());
    for (ArcRun& run : runs) stretches.push_back({Path3::chain(std::move(run.segments)), run.arc});
    return stretches;
}

}  // namespace bezkit::detail
