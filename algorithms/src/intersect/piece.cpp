#include "intersect/piece.hpp"

#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail::intersection {
namespace {

double max_of(const Point3& point) {
    return std::max({point[0], point[1], point[2]});
}

inline Interval shadow(const Piece& piece, const Point3& axis) {
    Interval range{infinity, -infinity};
    for (const Point3& point : piece.curve.points()) {
        range = {std::min(range.start, dot(point, axis)), std::max(range.end, dot(point, axis))};
    }
    return range;
}

bool are_apart_along(const Piece& a, const Piece& b, const Point3& axis, double margin) {
    const Interval of_a = shadow(a, axis);
    const Interval of_b = shadow(b, axis);
    const double gap = std::max(of_a.start - of_b.end, of_b.start - of_a.end);
    return gap > 0 && gap * gap > margin * margin * dot(axis, axis);
}

}  // namespace

// With positive weights, every tangent is a positive combination of the control polygon's legs.
Piece::Piece(Curve3&& part, Interval on_path)
    : curve(std::move(part)),
      range(on_path),
      box(control_box(curve)),
      size(distance(box.min, box.max)) {
    const double chord = distance(curve.start(), curve.end());
    if (chord > 0) direction = (1 / chord) * (curve.end() - curve.start());
    const std::span<const Point3> points = curve.points();
    constexpr double only_rounding = 8 * epsilon;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Point3 leg = points[i] - points[i - 1];
        if (dot(leg, leg) <= only_rounding * only_rounding) continue;
        const double along = dot(leg, direction);
        const Point3 aside = leg - along * direction;
        spread = std::max(spread, along > 0 ? dot(aside, aside) / (along * along) : HUGE_VAL);
    }
    spread = std::sqrt(spread);
    if (!curve.is_rational()) return;
    const auto [lightest, heaviest] = std::ranges::minmax(curve.weights());
    is_even = heaviest <= 8 * lightest;
}

std::array<Piece, 2> Piece::halves(int depth) const {
    auto [left, right] = halve(curve, depth);
    return {Piece(std::move(left), {range.start, range.at(0.5)}),
            Piece(std::move(right), {range.at(0.5), range.end})};
}

bool run_straight_on(const Piece& a, const Piece& b) {
    const Point3 ahead = a.direction + b.direction;
    const auto keeps_heading = [&](std::span<const Point3> points) {
        return std::ranges::adjacent_find(points, [&](const Point3& from, const Point3& to) {
                   const double along = dot(to - from, ahead);
                   return along < 0 ||
                          along * along < 0.01 * dot(to - from, to - from) * dot(ahead, ahead);
               }) == points.end();
    };
    return a.curve.end() == b.curve.start() && dot(ahead, ahead) > 0.01 &&
           keeps_heading(a.curve.points()) && keeps_heading(b.curve.points());
}

bool are_apart(const Piece& a, const Piece& b, double margin) {
    if (max_of(a.box.min - b.box.max) > margin || max_of(b.box.min - a.box.max) > margin)
        return true;
    const Point3 between = (b.curve.start() - a.curve.start()) + (b.curve.end() - a.curve.end());
    const bool is_flat = a.direction[2] == 0 && b.direction[2] == 0 && between[2] == 0;
    return are_apart_along(a, b, across(between, a.direction), margin) ||
           are_apart_along(a, b, across(between, b.direction), margin) ||
           (!is_flat && are_apart_along(a, b, cross(a.direction, b.direction), margin));
}

}  // namespace bezkit::detail::intersection
