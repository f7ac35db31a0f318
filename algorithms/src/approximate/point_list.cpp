#include "approximate/point_list.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>

#include "numeric/rounding.hpp"

namespace bezkit::detail {

template <std::size_t Dim>
double extent_of(const Points<Dim>& points) {
    if (points.empty()) return 0;
    Point<Dim> low = points.front();
    Point<Dim> high = low;
    for (const Point<Dim>& point : points) {
        for (std::size_t k = 0; k < Dim; ++k) {
            low[k] = std::min(low[k], point[k]);
            high[k] = std::max(high[k], point[k]);
        }
    }
    return distance(low, high);
}

template <std::size_t Dim>
Points<Dim> without_repeats(const Points<Dim>& points, bool closed) {
    const double size = extent_of(points);
    if (!std::all_of(points.begin(), points.end(), is_finite<Dim>) || !std::isfinite(size))
        throw InvalidArgument("a point is not finite, or the points lie too far apart");
    Points<Dim> kept;
    kept.reserve(points.size() + 1);
    double length = 0;
    const auto rounding = [&] { return 16 * epsilon * (norm(kept.front()) + size + length); };
    for (const Point<Dim>& point : points) {
        const double step = kept.empty() ? 0 : distance(kept.back(), point);
        if (!kept.empty() && step <= rounding()) continue;
        kept.push_back(point);
        length += step;
    }
    // The ends of a path count as meeting at a billionth of its extent.
    while (closed && kept.size() > 1 &&
           distance(kept.back(), kept.front()) <= 1e-9 * size + rounding()) {
        kept.pop_back();
    }
    if (const std::size_t least = closed ? 3 : 2; kept.size() < least) {
        throw InvalidArgument(fmt::format("{} curve needs {} different points, and has {}",
                                          closed ? "a closed" : "a", least, kept.size()));
    }
    if (closed) kept.push_back(points.front());
    return kept;
}

template double extent_of(const Points<2>&);
template double extent_of(const Points<3>&);
template Points<2> without_repeats(const Points<2>&, bool);
template Points<3> without_repeats(const Points<3>&, bool);

}  // namespace bezkit::detail
