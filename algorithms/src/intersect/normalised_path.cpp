#include "intersect/normalised_path.hpp"

#include "curve/inexact_coordinates.hpp"
#include "curve/point_and_derivatives.hpp"
#include "curve/subdivision.hpp"
#include "intersect/piece.hpp"
#include "measure/control_box.hpp"
#include "numeric/root_finder.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail::intersection {
namespace {

double longest_side(const Box3& box) {
    return max_norm(box.max - box.min);
}

Box3 control_box_of(const Path3& path) {
    Box3 box{path.start(), path.start()};
    for (const Curve3& segment : path.segments()) box = unite(box, control_box(segment));
    return box;
}

/// The fractions inside a segment where it stops, or turns within `tolerance`.
std::vector<double> stops(const Curve3& segment, double tolerance) {
    std::vector<double> found;
    if (Piece(Curve3(segment), {}).spread < infinity) return found;
    const Inexact weight = denominator(segment);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Inexact offset = numerator(segment, axis, segment.start()[axis]);
        for (const Root& root :
             find_roots(derivative(offset) * weight - offset * derivative(weight))) {
            const auto [point, first, second] = point_and_derivatives(segment, root.u);
            const bool stopped = dot(first, first) <= tolerance * (norm(second) + tolerance);
            if (stopped && 0 < root.u && root.u < 1) found.push_back(root.u);
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

}  // namespace

PathScale::PathScale(const Path3& whole) : path(&whole) {
    const Box3 box = control_box_of(whole);
    size = longest_side(box);
    noise = 256 * std::sqrt(1 + whole.degree() / 8.0) * epsilon * size +
            4 * epsilon * std::max(max_norm(box.min), max_norm(box.max));
    Point3 previous_end = whole.end();
    for (const Curve3& segment : whole.segments()) {
        const double slip = safe_norm(segment.start() - previous_end);
        if (slip <= 1e-9 * size) noise = std::max(noise, 2 * slip);
        previous_end = segment.end();
    }
}

NormalisedPath::NormalisedPath(const Path3& path, const Point3& origin, double unit,
                               double tolerance)
    : path_(&path),
      origin_(origin),
      unit_(unit),
      tolerance_(tolerance),
      closed_(norm((path.end() - path.start()) / unit) <= tolerance) {}

std::size_t NormalisedPath::index_at(double t, Side side) const {
    const double index = side == Side::after ? std::floor(t) : std::ceil(t) - 1;
    return static_cast<std::size_t>(std::clamp(index, 0.0, end() - 1));
}

Curve3 NormalisedPath::segment(std::size_t index) const {
    return localised(path_->segments()[index], origin_, unit_);
}

Path3 NormalisedPath::part(Interval range) const {
    std::vector<Curve3> parts;
    const std::size_t last = index_at(range.end, Side::before);
    for (std::size_t i = index_at(range.start, Side::after); i <= last; ++i) {
        Curve3 whole = segment(i);
        const auto start = static_cast<double>(i);
        CurveAccess::interval(whole) = {start, start + 1};
        parts.push_back(
            trim(whole, {std::max(range.start, start), std::min(range.end, start + 1)}));
    }
    return Path3(std::move(parts));
}

Pose NormalisedPath::pose(double t, Side side) const {
    const std::size_t index = index_at(t, side);
    const Curve3 curve = segment(index);
    const double size = extent(curve);
    const double u = t - static_cast<double>(index);
    PointAndDerivatives<3> at = point_and_derivatives(curve, u);
    const Point3 point = at.point;
    const double inwards = u == 0 || (u < 1 && side == Side::after) ? 1 : -1;
    for (double step = 1e-7; norm(at.first) <= 1e-7 * size; step *= 4) {
        if (step > 1) return {point, {}, {}, size};
        at = point_and_derivatives(curve, std::clamp(u + inwards * step, 0.0, 1.0));
    }
    const Point3 tangent = at.first / norm(at.first);
    return {point, tangent, across(at.second, tangent) / dot(at.first, at.first), size};
}

SmallVector<Pose, 2> NormalisedPath::poses(double t) const {
    if (is_end(t)) {
        if (closed_) return {pose(0), pose(end())};
    } else if (t == std::floor(t)) {
        return {pose(t, Side::before), pose(t, Side::after)};
    }
    return {pose(t)};
}

bool NormalisedPath::stays_within(double from, double to, double radius) const {
    const Interval range{std::min(from, to), std::max(from, to)};
    if (range.length() <= 8 * epsilon * std::max(range.end, 1.0)) return true;
    const auto point = [&](double t, Side side) {
        const std::size_t index = index_at(t, side);
        return segment(index)(t - static_cast<double>(index));
    };
    const Point3 start = point(range.start, Side::after);
    return distance(start, point(range.at(0.5), Side::after)) <= radius &&
           distance(start, point(range.end, Side::before)) <= radius &&
           longest_side(control_box_of(part(range))) <= 2 * radius;
}

bool NormalisedPath::joins(Interval first, Interval second, double radius) const {
    if (second.start < first.start) std::swap(first, second);
    return second.start <= first.end || stays_within(first.end, second.start, radius) ||
           (closed_ && stays_within(0, first.start, radius) &&
            stays_within(second.end, end(), radius));
}

std::vector<double> NormalisedPath::breaks(Interval range) const {
    std::vector<double> found;
    const std::size_t last = index_at(range.end, Side::after);
    for (std::size_t i = index_at(range.start, Side::after); i <= last; ++i) {
        found.push_back(static_cast<double>(i));
        for (const double u : stops(segment(i), tolerance_)) {
            found.push_back(static_cast<double>(i) + u);
        }
    }
    found.push_back(static_cast<double>(last + 1));
    std::erase_if(found, [&](double t) { return !range.contains(t); });
    return found;
}

double NormalisedPath::snapped(double t, double radius) const {
    const std::size_t index = index_at(t, Side::after);
    const auto start = static_cast<double>(index);
    const Curve3 curve = segment(index);
    const auto [point, first, second] = point_and_derivatives(curve, t - start);
    if (t == start || t == start + 1) return t;
    if (distance(point, curve.start()) <= radius && stays_within(start, t, radius)) return start;
    if (distance(point, curve.end()) <= radius && stays_within(t, start + 1, radius))
        return start + 1;
    // A curve that is within `radius` of a stop is this slow, or slower.
    if (dot(first, first) > 4 * radius * norm(second)) return t;
    for (const double u : stops(curve, tolerance_)) {
        if (stays_within(t, start + u, radius)) return start + u;
    }
    return t;
}

double NormalisedPath::to_parameter(double t) const {
    const std::size_t index = index_at(t, Side::after);
    return path_->segments()[index].interval().at(t - static_cast<double>(index));
}

Point3 NormalisedPath::to_point(double t, const Point3& local) const {
    const auto point = [&](Side side) {
        return path_->segments()[index_at(t, side)](to_parameter(t));
    };
    const auto miss = [&](Side side) { return distance((point(side) - origin_) / unit_, local); };
    const bool is_joint = t == std::floor(t);
    return point(is_joint && miss(Side::before) + tolerance_ < miss(Side::after) ? Side::before
                                                                                 : Side::after);
}

}  // namespace bezkit::detail::intersection
