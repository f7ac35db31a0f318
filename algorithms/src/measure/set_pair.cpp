#include "measure/set_pair.hpp"

#include <bezkit/elevate.hpp>
#include <bezkit/reparameterise.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "curve/hull_bound.hpp"
#include "curve/point_and_derivatives.hpp"
#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

constexpr double default_tolerance_in_sizes = 1e-12;
/// A few seconds in all, and a few milliseconds more for each part.
constexpr double work_for_all = 5e8;
constexpr double work_for_each_part = 1e6;

/// Calls `take` with the balanced parts of a curve, halved while their weights differ widely.
template <std::size_t Dim, class Take>
void for_even_parts(const Curve<Dim>& curve, const Take& take, int halvings = 8) {
    constexpr double even_enough = 16;
    if (curve.degree() == 0) return take({elevate(curve), 1});
    if (weight_ratio(curve) <= even_enough) return take({curve, 1});
    const Reweighted<Dim> even = balance(curve);
    const Interval range = curve.interval();
    const double middle = even.to_original(range.at(0.5));
    if (weight_ratio(even.curve) <= even_enough || halvings == 0 || middle <= range.start ||
        middle >= range.end) {
        return take(even);
    }
    const auto [left, right] = split(curve, middle);
    for_even_parts(left, take, halvings - 1);
    for_even_parts(right, take, halvings - 1);
}

}  // namespace

template <std::size_t Dim>
SetPair<Dim>::SetPair(const std::vector<Path<Dim>>& first, const std::vector<Path<Dim>>& second,
                      std::optional<double> tolerance) {
    if (first.empty() || second.empty()) {
        throw InvalidArgument("a distance needs at least one path on each side");
    }
    if (tolerance && !(*tolerance > 0 && std::isfinite(*tolerance))) {
        throw InvalidArgument("the tolerance must be positive and finite");
    }
    Box<Dim> box{first.front().start(), first.front().start()};
    int degree = 0;
    for (const auto* paths : {&first, &second}) {
        for (const Path<Dim>& path : *paths) {
            for (const Curve<Dim>& segment : path.segments())
                box = unite(box, control_box(segment));
            degree = std::max(degree, path.degree());
        }
    }
    const double largest =
        std::max({max_norm(box.min), max_norm(box.max), std::numeric_limits<double>::min()});
    unit_ = std::ldexp(1.0, std::ilogb(largest));
    const double size = distance(box.min / unit_, box.max / unit_);
    rounding_ = epsilon * (8 * (largest / unit_) + (32 + 4 * degree) * size);
    const double wanted = tolerance ? *tolerance / unit_ : default_tolerance_in_sizes * size;
    goal_ = std::max(wanted - 2 * rounding_, rounding_);
    add_side(first);
    add_side(second);
    work_left_ = work_for_all + work_for_each_part * static_cast<double>(count(0) + count(1));
}

template <std::size_t Dim>
void SetPair<Dim>::add_side(const std::vector<Path<Dim>>& paths) {
    std::vector<Path<Dim>> parts;
    std::vector<Origin>& origins = origins_.emplace_back();
    for (std::size_t i = 0; i < paths.size(); ++i) {
        for (const Curve<Dim>& segment : paths[i].segments()) {
            const Interval whole = segment.interval();
            for_even_parts(localised(segment, {}, unit_), [&](const Reweighted<Dim>& even) {
                const auto [start, end] = even.curve.interval();
                parts.emplace_back(localised(even.curve, {}, 1));
                origins.push_back({i, {whole.at(start), whole.at(end)}, even.factor});
            });
        }
    }
    indices_.emplace_back(std::move(parts));
}

template <std::size_t Dim>
PlacePair SetPair<Dim>::with_nearest(int side, PartPlace place) const {
    const auto [other, foot] = indices_[1 - side].nearest(part(side, place.part)(place.u));
    PlacePair pair{{place, place}, foot.distance};
    pair.places[1 - side] = {other, foot.t};
    return pair;
}

template <std::size_t Dim>
Separation<Dim> SetPair<Dim>::result(const PlacePair& pair, double bound) const {
    const double found = pair.distance <= rounding_ ? 0 : pair.distance;
    const double open = std::max(std::abs(bound - found), pair.distance - found);
    Separation<Dim> separation{unit_ * found, unit_ * (open + rounding_), {}, {}, {}};
    if (!std::isfinite(separation.distance)) {
        throw Undefined("the distance is too large for a double");
    }
    for (const int side : {0, 1}) {
        const auto [i, u] = pair.places[side];
        const Origin& origin = origins_[side][i];
        separation.paths[side] = origin.path;
        separation.t[side] =
            origin.range.at(Reweighted<Dim>{part(side, i), origin.factor}.to_original(u));
        separation.points[side] = unit_ * part(side, i)(u);
    }
    return separation;
}

// The foot slides along as u moves, unless an end holds it.
template <std::size_t Dim>
double towards_stationary(const Curve<Dim>& a, double u, const Curve<Dim>& b, double v) {
    const auto p = point_and_derivatives(a, a.interval().fraction(u));
    const auto q = point_and_derivatives(b, b.interval().fraction(v));
    const Point<Dim> apart = p.point - q.point;
    double second = dot(p.first, p.first) + dot(apart, p.second);
    if (b.interval().start < v && v < b.interval().end) {
        const double coupling = dot(p.first, q.first);
        second -= coupling * coupling / (dot(q.first, q.first) - dot(apart, q.second));
    }
    const double step = -dot(apart, p.first) / second * a.interval().length();
    return std::isfinite(step) ? std::clamp(u + step, a.interval().start, a.interval().end) : u;
}

template <std::size_t Dim>
double reach_from_segment(const Curve<Dim>& curve, const Point<Dim>& start, const Point<Dim>& end) {
    double reach = 0;
    for (const Point<Dim>& point : curve.points()) {
        reach = std::max(reach, distance_to_segment(point, start, end));
    }
    return reach;
}

template class SetPair<2>;
template class SetPair<3>;
template double towards_stationary(const Curve2&, double, const Curve2&, double);
template double towards_stationary(const Curve3&, double, const Curve3&, double);
template double reach_from_segment(const Curve2&, const Point2&, const Point2&);
template double reach_from_segment(const Curve3&, const Point3&, const Point3&);

}  // namespace bezkit::detail
