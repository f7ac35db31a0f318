// Where a coordinate has a value: the roots of its numerator, by the root finder, segment by
// segment.

#include <bezkit/roots.hpp>

#include <fmt/format.h>

#include "curve/inexact_coordinates.hpp"
#include "numeric/root_finder.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

/// Joins places that touch, as those at a joint do.
void add_place(Interval place, std::vector<Interval>& places) {
    if (!places.empty() && places.back().end >= place.start) {
        places.back().end = place.end;
    } else {
        places.push_back(place);
    }
}

template <std::size_t Dim>
void add_roots(const Curve<Dim>& curve, std::size_t axis, double value,
               std::vector<Interval>& places) {
    if (axis >= Dim) throw InvalidArgument(fmt::format("the curve has only {} coordinates", Dim));
    if (!std::isfinite(value)) throw InvalidArgument("the value is not a finite number");
    const auto add_root = [&](double u) {
        const double t = curve.interval().at(u);
        add_place({t, t}, places);
    };
    // Computed control points are rounded at the size of the largest, not each at its own.
    double rounding = 0;
    detail::SmallVector<double, 32> offsets;
    for (const Point<Dim>& point : curve.points()) {
        rounding = std::max(rounding, detail::epsilon * std::abs(point[axis]));
        offsets.push_back(point[axis] - value);
    }
    if (!curve.is_rational()) {
        if (const auto found =
                detail::find_clear_roots({offsets.data(), offsets.size()}, 4 * rounding)) {
            std::ranges::for_each(*found, add_root);
            return;
        }
    }
    detail::Inexact offset = detail::numerator(curve, axis, value);
    offset.error = offset.error + rounding * detail::denominator(curve).value;
    if (offset.is_noise()) add_place(curve.interval(), places);
    for (const detail::Root& root : detail::find_roots(offset)) add_root(root.u);
}

}  // namespace

std::vector<double> roots(const Bernstein& polynomial) {
    const detail::Inexact inexact = detail::rounded(polynomial);
    if (inexact.is_noise()) throw Undefined("the zero polynomial has no isolated roots");
    std::vector<double> result;
    for (const detail::Root& root : detail::find_roots(inexact)) result.push_back(root.u);
    return result;
}

template <std::size_t Dim>
std::vector<Interval> roots(const Path<Dim>& path, std::size_t axis, double value) {
    std::vector<Interval> places;
    for (const Curve<Dim>& segment : path.segments()) add_roots(segment, axis, value, places);
    return places;
}

template <std::size_t Dim>
std::vector<Interval> roots(const Curve<Dim>& curve, std::size_t axis, double value) {
    std::vector<Interval> places;
    add_roots(curve, axis, value, places);
    return places;
}

template std::vector<Interval> roots(const Curve2&, std::size_t, double);
template std::vector<Interval> roots(const Curve3&, std::size_t, double);
template std::vector<Interval> roots(const Path2&, std::size_t, double);
template std::vector<Interval> roots(const Path3&, std::size_t, double);

}  // namespace bezkit
