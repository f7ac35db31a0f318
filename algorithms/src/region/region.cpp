#include <bezkit/region.hpp>

#include <bezkit/nearest.hpp>

#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
#include "numeric/norms.hpp"
#include "numeric/rounding.hpp"
#include "region/enclosure.hpp"
#include "region/moments.hpp"

namespace bezkit {
namespace {

using detail::Loop;
using detail::Side;

detail::Outline finely_enclosed(const std::vector<Path2>& paths) {
    return detail::with_a_snap_that_settles(detail::fine_snap(paths), [&](double snap) {
        // Loops that are meant to touch miss by a file's digits, but a loop's own cusps are real.
        const double own = std::max(snap / 1e4, 256 * detail::scale_of(paths).resolution);
        return detail::enclosure_of(detail::closed_loops(paths), snap, std::min(own, snap));
    });
}

/// How often a curve that keeps clear of the origin crosses the positive x axis upwards, less
/// downwards. It is halved until its box is clear of the origin too; then its ends tell.
int axis_crossings(const Curve2& curve, int depth = 0) {
    const Box2 box = detail::control_box(curve);
    if (box.max[0] < 0 || box.min[1] > 0 || box.max[1] <= 0) return 0;
    if (box.min[0] > 0)
        return static_cast<int>(curve.end()[1] > 0) - static_cast<int>(curve.start()[1] > 0);
    const auto [left, right] = detail::halve(curve, depth);
    return axis_crossings(left, depth + 1) + axis_crossings(right, depth + 1);
}

int winding_number(const std::vector<Loop>& loops, const Point2& point) {
    int winding = 0;
    for (const Loop& loop : loops) {
        for (const Side& side : loop.sides)
            winding += axis_crossings(detail::localised(side.curve, point, 1));
    }
    return winding;
}

}  // namespace

Area area(const std::vector<Path2>& loops) {
    const std::vector<Loop> boundary = finely_enclosed(loops).loops;
    if (boundary.empty()) {
        double length = 0;
        for (const Path2& path : loops) {
            for (const Curve2& segment : path.segments())
                length += detail::polygon_length(segment.points());
        }
        return {0, length * detail::fine_snap(loops), {}, {}};
    }
    Point2 centroid = boundary.front().sides.front().curve.start();
    const detail::Moments first = detail::moments_of(boundary, centroid);
    const double size = first.integrals[0];
    if (!std::isfinite(first.error)) throw Undefined("the area is too large for a double");
    if (!(size > first.error)) return {0, first.error + std::abs(size), {}, {}};
    centroid += Point2{first.integrals[1], first.integrals[2]} / size;
    const Point<6> central = detail::moments_of(boundary, centroid).integrals;
    if (!detail::is_finite(central)) throw Undefined("the moments are too large for a double");
    return {size, first.error, centroid, {central[4], central[3], central[5]}};
}

Location inside(const std::vector<Path2>& loops, const Point2& point) {
    const detail::Outline outline = finely_enclosed(loops);
    if (outline.loops.empty() && outline.spikes.empty())
        throw Undefined("the loops enclose nothing, so there is no boundary to measure from");
    const detail::Scale scale = detail::scale_of(loops);
    const double rounding = 16 * (scale.resolution + detail::epsilon * detail::max_norm(point));
    double least = detail::infinity;
    double error = 0;
    const auto measure = [&](const std::vector<Side>& sides) {
        for (const Side& side : sides) least = std::min(least, nearest(side.curve, point).distance);
        error = std::max(error, detail::largest_error(sides));
    };
    for (const Loop& loop : outline.loops) measure(loop.sides);
    for (const std::vector<Side>& spike : outline.spikes) measure(spike);

    Location location{true, {}, 0, error + rounding};
    const auto passes = [&](const Path2& path) {
        return nearest(path, point).distance <= rounding;
    };
    if (std::none_of(loops.begin(), loops.end(), passes) && least > rounding)
        location.winding = winding_number(detail::closed_loops(loops), point);
    if (least <= rounding) return location;
    location.inside = winding_number(outline.loops, point) > 0;
    location.distance = location.inside ? -least : least;
    return location;
}

}  // namespace bezkit
