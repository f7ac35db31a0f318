
#include <bezkit/detail/gaps.hpp>
#include <bezkit/detail/loose_trim.hpp>
#include <bezkit/split.hpp>

#include <algorithm>

namespace bezkit::detail {
namespace {

/// The same formula from the start to the fraction `u` of the interval, which may exceed 1: the
/// first column of de Casteljau's triangle.
template <std::size_t Dim>
Curve<Dim> continued(const Curve<Dim>& curve, double u, Interval interval) {
    std::vector<Point<Dim>> points(curve.points().begin(), curve.points().end());
    std::vector<double> weights(points.size());
    for (std::size_t i = 0; i < weights.size(); ++i) weights[i] = curve.weight(i);
    for (int level = 1; level <= curve.degree(); ++level) {
        for (int i = curve.degree(); i >= level; --i) {
            const double weight = weights[i] + (u - 1) * (weights[i] - weights[i - 1]);
            points[i] += (points[i] - points[i - 1]) * ((u - 1) * weights[i - 1] / weight);
            weights[i] = weight;
        }
    }
    return Curve<Dim>(points, weights, interval);
}

/// The same formula over an interval that holds the curve's own.
template <std::size_t Dim>
Curve<Dim> widened(Curve<Dim> curve, Interval wider) {
    if (const Interval own = curve.interval(); wider.end > own.end) {
        curve = continued(curve, own.fraction(wider.end), {own.start, wider.end});
    }
    if (const Interval own = curve.interval(); wider.start < own.start) {
        const Interval interval{wider.start, own.end};
        curve = reverse(continued(reverse(curve), interval.length() / own.length(), interval));
    }
    return curve;
}

/// Whether `neighbour`, continued over `sliver`, stays within `allowed` of it.
template <std::size_t Dim>
bool can_take_over(const Curve<Dim>& neighbour, const Curve<Dim>& sliver, double allowed) {
    const Interval own = sliver.interval();
    const auto close = [&](double t) { return distance(neighbour(t), sliver(t)) <= allowed; };
    return own.length() < 1e-6 * neighbour.interval().length() && close(own.start) &&
           close(own.at(0.5)) && close(own.end);
}

/// A path that was cut to `range` as far as it reaches, over just that range and without slivers.
template <std::size_t Dim>
Path<Dim> fitted_to(Path<Dim> path, Interval range) {
    std::span<const Curve<Dim>> kept = path.segments();
    const double allowed = 1e-10 * extent(path) + rounding_error(path);
    if (kept.size() > 1 && can_take_over(kept[1], kept[0], allowed)) kept = kept.subspan(1);
    if (kept.size() > 1 && can_take_over(kept[kept.size() - 2], kept.back(), allowed)) {
        kept = kept.first(kept.size() - 1);
    }
    if (kept.size() == path.segments().size() && path.interval() == range) return path;

    std::vector<Curve<Dim>> segments(kept.begin(), kept.end());
    segments.front() = widened(segments.front(), {range.start, segments.front().interval().end});
    segments.back() = widened(segments.back(), {segments.back().interval().start, range.end});
    return Path<Dim>(std::move(segments));
}

}  // namespace

template <std::size_t Dim>
Path<Dim> loosely_trimmed(const BSpline<Dim>& spline, Interval range) {
    Interval inside = range;
    if (!spline.periodic) {
        inside = {std::max(range.start, spline.knots[spline.degree]),
                  std::min(range.end, spline.knots[spline.points.size()])};
    }
    return fitted_to(to_path(spline, inside), range);
}

Path3 loosely_trimmed(const Path3& path, Interval range) {
    const Interval whole = path.interval();
    return fitted_to(
        trim(path, {std::max(range.start, whole.start), std::min(range.end, whole.end)}), range);
}

template Path2 loosely_trimmed(const BSpline<2>&, Interval);
template Path3 loosely_trimmed(const BSpline<3>&, Interval);

}  // namespace bezkit::detail
