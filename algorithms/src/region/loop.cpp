#include "region/loop.hpp"

#include <bezkit/split.hpp>

#include "curve/hull_bound.hpp"
#include "measure/control_box.hpp"
#include "numeric/norms.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {

Loop loop_of(const Path2& path, std::size_t origin) {
    Loop loop;
    loop.sides.reserve(path.segments().size());
    Point2 last = path.end();
    for (const Curve2& segment : path.segments()) {
        if (segment.start() != last)
            loop.sides.push_back({line_between(last, segment.start()), origin});
        loop.sides.push_back({over_unit_interval(segment), origin});
        last = segment.end();
    }
    return loop;
}

Path2 path_of(std::span<const Side> sides) {
    std::vector<Curve2> curves;
    curves.reserve(sides.size());
    for (const Side& side : sides) curves.push_back(side.curve);
    return Path2::chain(std::move(curves));
}

std::vector<Side> reversed(std::vector<Side> sides) {
    std::reverse(sides.begin(), sides.end());
    for (Side& side : sides) side.curve = reverse(side.curve);
    return sides;
}

double largest_error(std::span<const Side> sides) {
    double largest = 0;
    for (const Side& side : sides) largest = std::max(largest, side.error);
    return largest;
}

double flatness(const Curve2& curve) {
    double largest = 0;
    for (int i = 1; i < curve.degree(); ++i) {
        largest =
            std::max(largest, distance_to_segment(curve.points()[i], curve.start(), curve.end()));
    }
    return largest;
}

void move_ends(Side& side, const Point2& start, const Point2& end) {
    const Curve2& curve = side.curve;
    const Point2 at_start = start - curve.start();
    const Point2 at_end = end - curve.end();
    if (at_start == Point2{} && at_end == Point2{}) return;
    SmallVector<Point2> points(curve.points().begin(), curve.points().end());
    double moved = std::max(norm(at_start), norm(at_end));
    const Point2 chord = curve.end() - curve.start();
    if (curve.degree() == 2 && norm(points[1] - points[0]) < 2 * norm(chord)) {
        // The similarity that takes the old chord to the new one.
        const Point2 leg = (points[1] - points[0]) / dot(chord, chord);
        const Point2 change = at_end - at_start;
        const Point2 shift =
            at_start + dot(chord, leg) * change + cross(chord, leg) * Point2{-change[1], change[0]};
        points[1] += shift;
        moved = std::max(moved, norm(shift));
    } else if (curve.degree() >= 3) {
        points[1] += at_start;
        points[points.size() - 2] += at_end;
    } else if (curve.degree() == 0) {
        points.push_back(end);
    }
    points.front() = start;
    points.back() = end;
    side.curve = Curve2(points, curve.weights());
    side.error += moved;
}

Scale scale_of(std::span<const Path2> paths) {
    if (paths.empty()) return {0, 0};
    Box2 box{paths.front().start(), paths.front().start()};
    for (const Path2& path : paths) {
        for (const Curve2& segment : path.segments()) box = unite(box, control_box(segment));
    }
    return {safe_norm(box.max - box.min), epsilon * std::max(max_norm(box.min), max_norm(box.max))};
}

}  // namespace bezkit::detail
