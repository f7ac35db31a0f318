#include "drawing/bends.hpp"

#include <bezkit/detail/gaps.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "document/arc_paths.hpp"

namespace bezkit::formats::detail {

Bends bends_of(const bezkit::detail::Chain& chain, double widest_sweep) {
    // A chord is then as long as the radius, and so half as long as the longest lever.
    constexpr double widest_after_a_gap = 5 * std::numbers::pi / 3;
    const auto stretches = bezkit::detail::arc_stretches(path_of(chain.strokes), chain.closed);
    Point3 pen = chain.closed ? stretches.back().path.end() : stretches.front().path.start();
    Bends bends{with_dimension<2>(pen), {}};
    for (const auto& [path, arc] : stretches) {
        const bool has_gap = distance(pen, path.start()) > bezkit::detail::rounding_error(path);
        pen = path.end();
        if (!arc) {
            bends.steps.push_back({with_dimension<2>(pen)});
            continue;
        }
        const double widest = has_gap ? std::min(widest_sweep, widest_after_a_gap) : widest_sweep;
        const int parts = std::max(1, static_cast<int>(std::ceil(arc->sweep / widest - 1e-6)));
        const double sweep = std::copysign(arc->sweep / parts, arc->normal[2]);
        const Point2 centre = with_dimension<2>(arc->centre);
        const Point2 spoke = with_dimension<2>(path.start()) - centre;
        for (int i = 1; i < parts; ++i) {
            const Point2 turned =
                std::cos(i * sweep) * spoke + std::sin(i * sweep) * Point2{-spoke[1], spoke[0]};
            bends.steps.push_back({centre + turned, sweep, arc->radius});
        }
        bends.steps.push_back({with_dimension<2>(pen), sweep, arc->radius});
    }
    return bends;
}

}  // namespace bezkit::formats::detail
