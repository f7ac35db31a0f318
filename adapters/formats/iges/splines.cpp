#include "formats/iges/splines.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/detail/loose_trim.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "source/limits.hpp"

namespace bezkit::formats::detail::iges {
namespace {

/// A span for each stretch between the segments that `is_corner`. The others' ends are joined.
template <class IsCorner>
ParametricCurve cut_at_corners(const std::vector<Curve3>& segments, const IsCorner& is_corner) {
    ParametricCurve curve;
    for (auto next = segments.begin(); next != segments.end();) {
        std::vector<Curve3> stretch{*next++};
        for (; next != segments.end() && !is_corner(next[-1], *next); ++next)
            stretch.push_back(bezkit::detail::starting_at(stretch.back().end(), *next));
        Path3 path(std::move(stretch));
        const Interval own = path.interval();
        curve.spans.push_back({parametric::spline_arc(std::move(path)), own});
    }
    return curve;
}

double widest_gap_in(const std::vector<Curve3>& segments) {
    double gap = 0;
    for (std::size_t i = 1; i < segments.size(); ++i)
        gap = std::max(gap, distance(segments[i - 1].end(), segments[i].start()));
    return gap;
}

BadEntity falls_apart(Index entity, double gap) {
    return {entity, fmt::format("is not one curve: its segments lie {:.3g} apart at a knot", gap)};
}

/// With the place of the parameters that follow its points.
std::pair<BSpline<3>, std::size_t> spline_data(const Parameters& own, Index entity, double unit) {
    if (const double degree = own.number(2); degree < 1 || degree > limits::spline_degree) {
        throw BadEntity(entity, fmt::format("has degree {}, and OCCT holds only 1 to {}", degree,
                                            limits::spline_degree));
    }
    const std::size_t count = own.count(1) + 1;
    BSpline<3> spline{static_cast<int>(own.number(2)), {}, {}, {}};
    std::size_t next = 7;
    for (std::size_t i = 0; i <= count + spline.degree; ++i)
        spline.knots.push_back(own.number(next++));
    for (std::size_t i = 0; i < count; ++i) spline.weights.push_back(own.number(next++));
    for (std::size_t i = 0; i < count; ++i, next += 3)
        spline.points.push_back(own.point(next) * unit);
    // A polynomial's weights are sometimes filled with zeros.
    const auto [least, most] = std::minmax_element(spline.weights.begin(), spline.weights.end());
    if (*least == *most || (own.number(5) == 1 && *least <= 0)) spline.weights.clear();
    return {std::move(spline), next};
}

/// Writers round a range past the knots, and some leave it out.
Interval range_within(const BSpline<3>& spline, Interval given) {
    const Interval domain{spline.knots[spline.degree], spline.knots[spline.points.size()]};
    const Interval shared{std::max(given.start, domain.start), std::min(given.end, domain.end)};
    return shared.length() > 0 ? shared : domain;
}

Curve3 power_segment(const Parameters& own, std::size_t first, Interval range, int degree,
                     double unit) {
    const auto term = [&](std::size_t power) {
        return Point3{own.number(first + power), own.number(first + 4 + power),
                      own.number(first + 8 + power)} *
               (unit * std::pow(range.length(), power));
    };
    const Point3 a = term(0), b = term(1), c = term(2), d = term(3);
    if (degree == 1) return Curve3({a, a + b}, {}, range);
    if (degree == 2) return Curve3({a, a + b / 2, a + (b + c)}, {}, range);
    return Curve3({a, a + b / 3, a + (2 * b + c) / 3, a + (b + c + d)}, {}, range);
}

/// Whether the joint is more than `slack` from where a continuous derivative would have it.
bool has_corner(const Curve3& before, const Curve3& after, double slack) {
    const double share =
        before.interval().length() / (before.interval().length() + after.interval().length());
    const Point3 last = before.points()[before.degree() - 1];
    const Point3 smooth = last + share * (after.points()[1] - last);
    return std::max(distance(smooth, before.end()), distance(smooth, after.start())) > slack;
}

/// The arc's parameter is the length so far in the file's unit, and the curve's counts points.
void add_side(ParametricCurve& curve, const Point3& from, const Point3& to, double steps,
              double unit) {
    const double start = curve.spans.empty() ? 0 : curve.spans.back().arc.range.end;
    const double first = curve.spans.empty() ? 0 : curve.domain().end;
    const Interval range{start, start + distance(from, to) / unit};
    if (!(range.length() > 0)) return;
    curve.spans.push_back(
        {parametric::spline_arc(Path3(Curve3({from, to}, {}, range))), {first, first + steps}});
}

bool lies_between(const Point3& before, const Point3& point, const Point3& after) {
    const double first = distance(before, point);
    const double whole = first + distance(point, after);
    return whole == 0 || distance(before + (after - before) * (first / whole), point) <=
                             1e-12 * whole + 1e-15 * norm(point);
}

}  // namespace

ParametricCurve read_b_spline(const IgesFile& file, Index entity, const Units& units,
                              Findings& findings) {
    const Parameters own(file, entity);
    const auto data = spline_data(own, entity, units.length);
    const BSpline<3>& spline = data.first;
    if (std::ssize(spline.points) <= spline.degree ||
        !std::is_sorted(spline.knots.begin(), spline.knots.end()) ||
        spline.knots[spline.degree] == spline.knots[spline.points.size()])
        throw InvalidCurve("it has too few points, or its knots decrease or span no interval");
    const Path3 path = bezkit::detail::loosely_trimmed(
        spline, range_within(spline, {own.number(data.second), own.number(data.second + 1)}));
    std::vector<Curve3> segments = path.segments();
    if (const double gap = widest_gap_in(segments); gap > limits::rounding_gap * extent(path)) {
        if (gap > std::max(limits::widest_gap * extent(path), units.resolution))
            throw falls_apart(entity, gap);
        findings.note(fmt::format("closed a gap of {:.2g} between the segments of {}", gap,
                                  file.describe(entity)));
        for (std::size_t i = 1; i < segments.size(); ++i)
            segments[i] = bezkit::detail::starting_at(segments[i - 1].end(), segments[i]);
    }
    return cut_at_corners(segments, [&](const Curve3& before, const Curve3& /*after*/) {
        const auto [first, last] =
            std::equal_range(spline.knots.begin(), spline.knots.end(), before.interval().end);
        return last - first >= spline.degree;
    });
}

ParametricCurve read_power_spline(const IgesFile& file, Index entity, const Units& units) {
    const Parameters own(file, entity);
    const std::size_t count = own.count(4);
    const auto first_of = [&](std::size_t segment) { return 6 + count + 12 * segment; };
    // The type that a file names is only a remark, so the coefficients may call for more.
    int degree = own.number(1) == 1 ? 1 : own.number(1) == 2 ? 2 : 3;
    for (std::size_t k = 0; k < 12 * count; ++k) {
        if (own.number(first_of(0) + k) != 0) degree = std::max(degree, static_cast<int>(k % 4));
    }
    std::vector<Curve3> segments;
    for (std::size_t i = 0; i < count; ++i) {
        const Interval range{own.number(5 + i), own.number(6 + i)};
        if (range.length() != 0)
            segments.push_back(power_segment(own, first_of(i), range, degree, units.length));
    }
    // Unlike control points, rounded coefficients leave gaps.
    const double size = extent(Path3(segments));
    if (const double gap = widest_gap_in(segments); gap > std::max(1e-3 * size, units.resolution))
        throw falls_apart(entity, gap);
    return cut_at_corners(segments, [&](const Curve3& before, const Curve3& after) {
        return has_corner(before, after, 1e-7 * units.length);
    });
}

std::vector<Point3> read_points(const IgesFile& file, Index entity, const Units& units) {
    const Parameters own(file, entity);
    const double kind = own.number(1);
    const std::size_t stride = kind == 1 ? 2 : kind == 2 ? 3 : 6;
    const std::size_t count = own.count(2);
    if ((kind != 1 && kind != 2 && kind != 3) ||
        file.entities[entity].parameters.size() < 3 + stride * count)
        throw BadEntity(entity, "is malformed: its points are not pairs, triples or sextuples");
    std::vector<Point3> points;
    for (std::size_t i = 0; i < count; ++i) {
        const Point3 point =
            kind == 1 ? Point3{own.number(4 + 2 * i), own.number(5 + 2 * i), own.number(3)}
                      : own.point(3 + stride * i);
        points.push_back(point * units.length);
        if (!std::isfinite(norm(points.back()))) throw InvalidCurve("a point is too far away");
    }
    return points;
}

ParametricCurve read_polyline(const IgesFile& file, Index entity, const Units& units,
                              const Affine& matrix) {
    std::vector<Point3> points = read_points(file, entity, units);
    for (Point3& point : points) point = matrix(point);
    const int kind = file.entities[entity].fields[form];
    const bool in_pairs = kind >= 20 && kind < 40;
    // A witness line starts with a gap.
    std::size_t from = kind == 40 && points.size() > 2 ? 1 : 0;
    ParametricCurve curve;
    for (std::size_t to = from + 1; to < points.size(); ++to) {
        if (!in_pairs && to + 1 < points.size() &&
            lies_between(points[from], points[to], points[to + 1]))
            continue;
        add_side(curve, points[from], points[to], static_cast<double>(to - from), units.length);
        from = in_pairs ? ++to : to;
    }
    return curve;
}

}  // namespace bezkit::formats::detail::iges
