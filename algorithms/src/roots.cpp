#include <bezkit/roots.hpp>

#include <fmt/core.h>

#include "root_finder.hpp"
#include "rounding.hpp"

namespace bezkit {

std::vector<double> roots(const Bernstein& polynomial) {
    const detail::Inexact inexact = detail::rounded(polynomial);
    if (inexact.is_noise()) throw Undefined("the zero polynomial has no isolated roots");
    std::vector<double> result;
    for (const detail::Root& root : detail::find_roots(inexact)) result.push_back(root.u);
    return result;
}

template <std::size_t Dim>
std::vector<Interval> roots(const Path<Dim>& path, std::size_t axis, double value) {
    if (axis >= Dim) throw InvalidArgument(fmt::format("the curve has only {} coordinates", Dim));
    if (!std::isfinite(value)) throw InvalidArgument("the value is not a finite number");
    std::vector<Interval> places;
    const auto add = [&](Interval place) {
        if (!places.empty() && places.back().end >= place.start) {
            places.back().end = place.end;
        } else {
            places.push_back(place);
        }
    };
    for (const Curve<Dim>& segment : path.segments()) {
        detail::Inexact offset = detail::numerator(segment, axis, value);
        // Computed control points are rounded at the size of the largest, not each at its own.
        double largest = 0;
        for (const auto& point : segment.points())
            largest = std::max(largest, std::abs(point[axis]));
        offset.error =
            offset.error + (detail::epsilon * largest) * detail::denominator(segment).value;
        if (offset.is_noise()) add(segment.interval());
        for (const detail::Root& root : detail::find_roots(offset)) {
            const double t = segment.interval().at(root.u);
            add({t, t});
        }
    }
    return places;
}

template std::vector<Interval> roots(const Path2&, std::size_t, double);
template std::vector<Interval> roots(const Path3&, std::size_t, double);

}  // namespace bezkit
