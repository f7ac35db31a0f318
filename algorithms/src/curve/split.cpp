// Splitting and trimming by de Casteljau's algorithm: a triangle of convex combinations, with as
// many rows as the degree.

#include <bezkit/detail/unroll.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "curve/curve_access.hpp"
#include "curve/weighted_point.hpp"

namespace bezkit {
namespace {

using detail::CurveAccess;
using detail::mix;

[[noreturn]] void refuse_cut(Interval interval, double t) {
    throw InvalidArgument(fmt::format("cannot split at {}: it is not strictly inside [{}, {}]", t,
                                      interval.start, interval.end));
}

void check_cut(Interval interval, double t) {
    if (!(interval.start < t && t < interval.end)) refuse_cut(interval, t);
}

void check_range(Interval interval, Interval range) {
    if (!(interval.start <= range.start && range.start < range.end && range.end <= interval.end)) {
        throw InvalidArgument(fmt::format("cannot trim to [{}, {}]: it is empty or leaves [{}, {}]",
                                          range.start, range.end, interval.start, interval.end));
    }
}

/// Runs the triangle in `row`, which ends as the right half, and writes its other side to `left`.
template <class T>
void run_triangle(T* left, T* row, std::size_t size, double u) {
    for (std::size_t level = 0; level < size; ++level) {
        left[level] = row[0];
        for (std::size_t i = 0; i + level + 1 < size; ++i) row[i] = mix(row[i], row[i + 1], u);
    }
}

/// The triangle of a fixed size stays in registers.
template <std::size_t Size, std::size_t Dim>
void split_fixed(const Point<Dim>* points, double u, Point<Dim>* __restrict left,
                 Point<Dim>* __restrict right) {
    std::array<Point<Dim>, Size> row;
    BEZKIT_UNROLL(4)
    for (std::size_t i = 0; i < Size; ++i) row[i] = points[i];
    BEZKIT_UNROLL(4)
    for (std::size_t level = 0; level < Size; ++level) {
        left[level] = row[0];
        right[Size - 1 - level] = row[Size - 1 - level];
        BEZKIT_UNROLL(4)
        for (std::size_t i = 1; i < Size - level; ++i) row[i - 1] = mix(row[i - 1], row[i], u);
    }
}

template <std::size_t Dim>
void split_rational(const Curve<Dim>& curve, double u, Halves<Curve<Dim>>& halves) {
    auto right = detail::weighted_points(curve);
    auto left = right;
    run_triangle(left.data(), right.data(), right.size(), u);
    for (std::size_t i = 0; i < right.size(); ++i) {
        CurveAccess::points(halves.left)[i] = left[i].point;
        CurveAccess::weights(halves.left)[i] = left[i].weight;
        CurveAccess::points(halves.right)[i] = right[i].point;
        CurveAccess::weights(halves.right)[i] = right[i].weight;
    }
}

/// Halving the list of cuts keeps the rounding of each part to a logarithmic number of splits.
template <class Part>
void append_parts(const Part& whole, std::span<const double> cuts, std::vector<Part>& parts) {
    if (cuts.empty()) {
        parts.push_back(whole);
        return;
    }
    const std::size_t middle = cuts.size() / 2;
    const Halves<Part> halves = split(whole, cuts[middle]);
    append_parts(halves.left, cuts.first(middle), parts);
    append_parts(halves.right, cuts.subspan(middle + 1), parts);
}

template <class Part>
std::vector<Part> parts_between(const Part& whole, std::span<const double> parameters) {
    for (const double t : parameters) check_cut(whole.interval(), t);
    std::vector<double> cuts(parameters.begin(), parameters.end());
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    std::vector<Part> parts;
    parts.reserve(cuts.size() + 1);
    append_parts(whole, cuts, parts);
    return parts;
}

}  // namespace

template <std::size_t Dim>
[[gnu::flatten]] Halves<Curve<Dim>> split(const Curve<Dim>& curve, double t) {
    const Interval interval = curve.interval();
    check_cut(interval, t);
    const double u = interval.fraction(t);
    const std::size_t size = curve.points().size();
    Halves<Curve<Dim>> halves{
        CurveAccess::unset<Dim>(size, curve.is_rational(), {interval.start, t}),
        CurveAccess::unset<Dim>(size, curve.is_rational(), {t, interval.end})};
    Point<Dim>* left = CurveAccess::points(halves.left);
    Point<Dim>* right = CurveAccess::points(halves.right);
    if (curve.is_rational()) {
        split_rational(curve, u, halves);
    } else if (size == 4) {
        split_fixed<4>(curve.points().data(), u, left, right);
    } else if (size == 3) {
        split_fixed<3>(curve.points().data(), u, left, right);
    } else {
        std::copy_n(curve.points().data(), size, right);
        run_triangle(left, right, size, u);
    }
    return halves;
}

template <std::size_t Dim>
Halves<Path<Dim>> split(const Path<Dim>& path, double t) {
    check_cut(path.interval(), t);
    return {trim(path, {path.interval().start, t}), trim(path, {t, path.interval().end})};
}

template <std::size_t Dim>
std::vector<Curve<Dim>> split_at(const Curve<Dim>& curve, detail::List<double> parameters) {
    return parts_between(curve, parameters);
}

template <std::size_t Dim>
std::vector<Path<Dim>> split_at(const Path<Dim>& path, detail::List<double> parameters) {
    return parts_between(path, parameters);
}

template <std::size_t Dim>
Curve<Dim> trim(const Curve<Dim>& curve, Interval range) {
    check_range(curve.interval(), range);
    const bool cuts_start = range.start > curve.interval().start;
    if (range.end == curve.interval().end)
        return cuts_start ? split(curve, range.start).right : curve;
    Halves<Curve<Dim>> halves = split(curve, range.end);
    return cuts_start ? split(halves.left, range.start).right : std::move(halves.left);
}

template <std::size_t Dim>
Path<Dim> trim(const Path<Dim>& path, Interval range) {
    check_range(path.interval(), range);
    std::vector<Curve<Dim>> parts;
    for (std::size_t i = path.locate(range.start); i < path.segments().size(); ++i) {
        const Interval own = path.segments()[i].interval();
        if (own.start >= range.end) break;
        parts.push_back(trim(path.segments()[i],
                             {std::max(own.start, range.start), std::min(own.end, range.end)}));
    }
    return Path<Dim>(std::move(parts));
}

template <std::size_t Dim>
Curve<Dim> reverse(const Curve<Dim>& curve) {
    Curve<Dim> result = curve;
    std::reverse_copy(curve.points().begin(), curve.points().end(), CurveAccess::points(result));
    std::reverse_copy(curve.weights().begin(), curve.weights().end(), CurveAccess::weights(result));
    return result;
}

template <std::size_t Dim>
Path<Dim> reverse(const Path<Dim>& path) {
    const Interval whole = path.interval();
    std::vector<Curve<Dim>> segments;
    double start = whole.start;
    for (std::size_t i = path.segments().size(); i-- > 0;) {
        const double mirrored = whole.start + (whole.end - path.segments()[i].interval().start);
        // Mirroring rounds, and must not empty a tiny interval.
        const double end = std::max(i == 0 ? whole.end : mirrored, std::nextafter(start, HUGE_VAL));
        segments.push_back(reverse(path.segments()[i]));
        CurveAccess::interval(segments.back()) = {start, end};
        start = end;
    }
    return Path<Dim>(std::move(segments));
}

template <std::size_t Dim>
std::vector<Curve<Dim>> de_casteljau(const Curve<Dim>& curve, double t) {
    const Interval interval = curve.interval();
    if (!interval.contains(t)) {
        throw InvalidArgument(
            fmt::format("{} is outside the interval [{}, {}]", t, interval.start, interval.end));
    }
    std::vector<Curve<Dim>> rows{curve};
    for (auto row = detail::weighted_points(curve); row.size() > 1;) {
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            row[i] = mix(row[i], row[i + 1], interval.fraction(t));
        }
        row.pop_back();
        rows.push_back(detail::to_curve(row, interval));
    }
    return rows;
}

template Halves<Curve2> split(const Curve2&, double);
template Halves<Curve3> split(const Curve3&, double);
template Halves<Path2> split(const Path2&, double);
template Halves<Path3> split(const Path3&, double);
template std::vector<Curve2> split_at(const Curve2&, detail::List<double>);
template std::vector<Curve3> split_at(const Curve3&, detail::List<double>);
template std::vector<Path2> split_at(const Path2&, detail::List<double>);
template std::vector<Path3> split_at(const Path3&, detail::List<double>);
template Curve2 trim(const Curve2&, Interval);
template Curve3 trim(const Curve3&, Interval);
template Path2 trim(const Path2&, Interval);
template Path3 trim(const Path3&, Interval);
template Curve2 reverse(const Curve2&);
template Curve3 reverse(const Curve3&);
template Path2 reverse(const Path2&);
template Path3 reverse(const Path3&);
template std::vector<Curve2> de_casteljau(const Curve2&, double);
template std::vector<Curve3> de_casteljau(const Curve3&, double);

}  // namespace bezkit
