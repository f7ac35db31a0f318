// SPLINE and HELIX. The control points and knots say what the curve is. The flags, which programs
// set loosely, decide only where those leave a choice.

#include <bezkit/bspline.hpp>
#include <bezkit/detail/affine.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/interpolate.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "formats/dxf/shapes.hpp"
#include "source/limits.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

namespace spline_flag {
constexpr int closed = 1;
constexpr int periodic = 2;
}  // namespace spline_flag

/// What rounding to six decimals leaves, as a share of a spline's extent or of its knots' range.
constexpr double written_precision = 1e-5;

bool are_one_point(const std::vector<Point3>& points) {
    return std::ranges::adjacent_find(points, std::not_equal_to()) == points.end();
}

std::vector<double> numbers_of(const Record& record, int code) {
    std::vector<double> numbers;
    for (const Group& group : record.groups) {
        if (group.code == code) numbers.push_back(record.number(group));
    }
    return numbers;
}

/// Weights of 1 may be left out, if the others follow their points.
std::vector<double> weights_of(const Record& record, std::size_t points) {
    std::vector<double> given = numbers_of(record, 41);
    if (given.empty() || given.size() >= points) return given;
    std::vector<double> weights;
    bool follows_point = false;
    for (const Group& group : record.groups) {
        if (group.code == 10) {
            weights.push_back(1);
            follows_point = true;
        } else if (group.code == 41) {
            if (!std::exchange(follows_point, false)) return given;
            weights.back() = group.number;
        }
    }
    return weights;
}

/// The copies of a multiple knot may differ in their last digits, either way.
std::vector<double> knots_of(const Record& record) {
    std::vector<double> knots = numbers_of(record, 40);
    record.require_announced(72, knots.size(), "knots");
    for (std::size_t i = 1; i < knots.size(); ++i) {
        const double rounding = 1e-14 * std::max(std::abs(knots.front()), std::abs(knots.back()));
        if (std::abs(knots[i] - knots[i - 1]) <= rounding) knots[i] = knots[i - 1];
    }
    return knots;
}

/// From 0 to 1, and clamped unless the spline is periodic.
std::vector<double> uniform_knots(const BSpline<3>& spline) {
    const int repeats = spline.periodic ? 0 : spline.degree;
    const int spans = std::max(1, static_cast<int>(spline.points.size()) - repeats);
    std::vector<double> knots;
    for (int i = -repeats; i <= spans + repeats; ++i)
        knots.push_back(std::clamp(i, 0, spans) / static_cast<double>(spans));
    return knots;
}

bool has_uniform_knots(const BSpline<3>& spline) {
    const Interval range{spline.knots.front(), spline.knots.back()};
    return std::ranges::equal(spline.knots, uniform_knots(spline), [&](double knot, double share) {
        return std::abs(range.fraction(knot) - share) <= written_precision;
    });
}

/// Without a degree, the number of knots tells it.
int degree_of(const Record& record, const BSpline<3>& spline) {
    const int implied = static_cast<int>(std::ssize(spline.knots) - std::ssize(spline.points)) - 1;
    const int degree = record.integer_or(71, implied > 0 ? implied : 3);
    if (degree < 1 || degree > limits::spline_degree) {
        record.fail(
            fmt::format("has degree {}, which is not from 1 to {}", degree, limits::spline_degree));
    }
    return degree;
}

BSpline<3> bspline_of(const Record& record, std::vector<Point3> points, bool closed) {
    BSpline<3> spline;
    spline.weights = weights_of(record, points.size());
    spline.points = std::move(points);
    spline.knots = knots_of(record);
    spline.degree = degree_of(record, spline);
    // Programs that are built on a CAD kernel may write only one period's knots.
    const bool has_one_period = spline.knots.size() == spline.points.size() + 1;
    spline.periodic = closed && (has_one_period || spline.knots.empty());
    if (spline.knots.empty()) spline.knots = uniform_knots(spline);
    return spline;
}

bool ends_meet(const Path3& path) {
    return distance(path.start(), path.end()) <= written_precision * extent(path);
}

Shape closed_shape(const Path3& path, std::string_view remark = {}) {
    return {.path = bezkit::detail::ending_at(path.start(), path),
            .source = "bspline",
            .closed = true,
            .remark = remark};
}

Shape controlled_shape(const Record& record, std::vector<Point3> points, int flags) {
    const bool closed = (flags & (spline_flag::closed | spline_flag::periodic)) != 0;
    BSpline<3> spline = bspline_of(record, std::move(points), closed);
    Shape open{to_path(spline), "bspline"};
    if (!closed) return open;
    if (ends_meet(open.path)) return closed_shape(open.path);
    if ((flags & spline_flag::periodic) != 0 && spline.weights.empty() &&
        has_uniform_knots(spline)) {
        // LibreCAD gives its closed splines the knots of open ones.
        spline.periodic = true;
        spline.knots = uniform_knots(spline);
        return closed_shape(to_path(spline),
                            "is marked periodic but has an open spline's knots, and is closed as "
                            "LibreCAD closes it");
    }
    open.remark = "is marked closed, but its ends do not meet";
    return open;
}

std::optional<Point3> tangent_of(const Record& record, int code) {
    return bezkit::detail::direction_of(record.point_or(code, {}));
}

std::optional<Shape> fitted_shape(const Record& record, int flags) {
    std::vector<Point3> points = record.points(11);
    record.require_announced(74, points.size(), "fit points");
    if (are_one_point(points)) return std::nullopt;
    const bool closed = (flags & (spline_flag::closed | spline_flag::periodic)) != 0;
    InterpolationOptions<3> ends{closed, tangent_of(record, 12), tangent_of(record, 13)};
    if (closed && (ends.start_tangent || ends.end_tangent)) {
        // A tangent at the seam holds on both sides of it, in place of periodic ends.
        const Point3 either = ends.start_tangent ? *ends.start_tangent : *ends.end_tangent;
        ends = {false, either, ends.end_tangent.value_or(either)};
        points.push_back(points.front());
    }
    Path3 path = interpolate(points, ends);
    return closed ? closed_shape(path) : Shape{std::move(path), "bspline"};
}

}  // namespace

std::optional<Shape> spline_shape(const Record& record) {
    const int flags = record.integer_or(70, 0);
    std::vector<Point3> points = record.points(10);
    record.require_announced(73, points.size(), "control points");
    if (points.empty()) return fitted_shape(record, flags);
    if (are_one_point(points)) return std::nullopt;
    return controlled_shape(record, std::move(points), flags);
}

std::optional<Shape> helix_shape(const Record& record) {
    // The helix's own data follow its spline, and use the same codes.
    const auto own_data = std::ranges::find_if(record.groups, [](const Group& group) {
        return group.code == 100 && starts_in_any_case(trimmed(group.text), "ACDBHELIX");
    });
    const Record spline{record.label, {record.groups.begin(), own_data}};
    if (!spline.find(10) && !spline.find(11)) record.fail("lacks its spline");
    return spline_shape(spline);
}

}  // namespace bezkit::formats::detail::dxf
