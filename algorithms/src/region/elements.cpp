// No point's distance from a curve changes by more than the curve moves. So a curve may be replaced
// by simpler ones before it is offset, and their error only adds to the offset's.

#include "region/elements.hpp"

#include <bezkit/bernstein.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/reduce.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/split.hpp>

#include <optional>

#include "curve/resolution.hpp"
#include "region/cubic_offset.hpp"

namespace bezkit::detail {
namespace {

/// How far a quadratic may be from a circular arc, and its offset from one, at this distance.
double circle_error(const Curve2& conic, double offset) {
    const std::span<const Point2> p = conic.points();
    const double first = distance(p[0], p[1]);
    const double second = distance(p[1], p[2]);
    const double chord = distance(p[0], p[2]);
    const double weight = conic.weight(1) / std::sqrt(conic.weight(0)) / std::sqrt(conic.weight(2));
    const double sine = std::abs(cross(p[1] - p[0], p[2] - p[1])) / (first * second);
    const double error =
        sine * std::abs(first - second) + std::abs(weight * (first + second) - chord);
    return error * (1 + offset * sine / first);
}

/// Where the cubic all but stops, away from its ends.
std::optional<double> near_cusp(const Curve2& cubic) {
    constexpr double slow = 0.02;
    const std::span<const Point2> p = cubic.points();
    const double size = extent(cubic);
    const std::array legs{(p[1] - p[0]) / size, (p[2] - p[1]) / size, (p[3] - p[2]) / size};
    const Point2 chord = legs[0] + legs[1] + legs[2];
    const auto advances = [&](const Point2& leg) { return dot(leg, chord) > slow; };
    if (std::ranges::all_of(legs, advances)) return std::nullopt;
    const Bernstein x({legs[0][0], legs[1][0], legs[2][0]});
    const Bernstein y({legs[0][1], legs[1][1], legs[2][1]});
    for (const double t : roots(x * derivative(x) + y * derivative(y))) {
        if (1e-9 < t && t < 1 - 1e-9 && std::hypot(x(t), y(t)) < slow) return t;
    }
    return std::nullopt;
}

class ElementMaker {
public:
    ElementMaker(const OffsetBudget& budget, const Point2& start) : budget_(budget), last_(start) {}

    void add_side(const Side& side) {
        at_joint_ = true;
        const Curve2& curve = side.curve;
        if (is_dropped(side) || add_if_straight(side)) return;
        if (!curve.is_rational() && curve.degree() <= 3) {
            add_cubic(with_curve(side, curve.degree() == 3 ? curve : elevate(curve), 0));
        } else if (const double error =
                       curve.degree() == 2 ? circle_error(curve, budget_.distance) : HUGE_VAL;
                   error < budget_.snap) {
            add_arc(with_curve(side, curve, error));
        } else {
            const auto [path, deviation] =
                reduce(curve, {.max_degree = 3, .polynomial = true}, budget_.fitting / 2);
            for (const Curve2& part : path.segments()) {
                const Curve2 cubic = part.degree() == 3 ? part : elevate(part, 3 - part.degree());
                add_cubic(with_curve(side, over_unit_interval(cubic), deviation));
            }
        }
    }

    std::vector<Element> take() {
        if (!elements_.empty()) elements_.back().side.error += dropped_;
        return std::move(elements_);
    }

private:
    static Side with_curve(Side side, Curve2 curve, double error) {
        side.curve = std::move(curve);
        side.error += error;
        return side;
    }

    bool is_dropped(const Side& side) {
        double farthest = 0;
        for (const Point2& point : side.curve.points())
            farthest = std::max(farthest, distance(point, last_));
        if (farthest > budget_.snap) return false;
        dropped_ = std::max(dropped_, farthest + side.error);
        return true;
    }

    void add(Side side, const Point2& first_leg, const Point2& last_leg) {
        last_ = side.curve.end();
        side.error += std::exchange(dropped_, 0);
        elements_.push_back({std::move(side), right_of(first_leg), right_of(last_leg),
                             std::exchange(at_joint_, false)});
    }

    bool add_if_straight(const Side& side) {
        const Curve2& curve = side.curve;
        const double error = flatness(curve);
        const Point2 chord = curve.end() - curve.start();
        if (error > std::min(budget_.snap, 1e-10 * norm(chord) + 4 * resolution(curve)))
            return false;
        if (chord != Point2{})
            add(with_curve(side, line_between(curve.start(), curve.end()), error), chord, chord);
        return true;
    }

    /// Near half a turn, the middle control point is far away, and the offset's ill-conditioned.
    void add_arc(const Side& side) {
        const std::span<const Point2> p = side.curve.points();
        if (distance(p[0], p[1]) < 2 * distance(p[0], p[2])) {
            add(side, p[1] - p[0], p[2] - p[1]);
            return;
        }
        const double first = std::sqrt(side.curve.weight(0));
        const auto [left, right] =
            split(side.curve, first / (first + std::sqrt(side.curve.weight(2))));
        add_arc(with_curve(side, over_unit_interval(left), 0));
        add_arc(with_curve(side, over_unit_interval(right), 0));
    }

    /// A handle too short to see is retracted, and the turn that it made becomes a corner.
    void add_cubic(Side side, int cuts = 0) {
        if (is_dropped(side)) return;
        std::array<Point2, 4> p{};
        std::ranges::copy(side.curve.points(), p.begin());
        const double unseen = std::min(budget_.snap, 1e-3 * extent(side.curve));
        for (const auto& [end, handle] : {std::pair{0, 1}, {3, 2}, {0, 2}, {3, 1}}) {
            const double length = distance(p[end], p[handle]);
            if (length == 0 || length > unseen ||
                (std::abs(end - handle) == 2 && p[end] != p[3 - handle]))
                continue;
            p[handle] = p[end];
            side = with_curve(side, Curve2(p), 0.75 * length);
        }
        if (add_if_straight(side)) return;
        if (const std::optional<double> t = cuts < 4 ? near_cusp(side.curve) : std::nullopt) {
            const auto [left, right] = split(side.curve, *t);
            add_cubic(with_curve(side, over_unit_interval(left), 0), cuts + 1);
            add_cubic(with_curve(side, over_unit_interval(right), 0), cuts + 1);
            return;
        }
        add(side, p[p[1] == p[0] ? 2 : 1] - p[0], p[3] - p[p[2] == p[3] ? 1 : 2]);
    }

    const OffsetBudget& budget_;
    std::vector<Element> elements_;
    /// Where the last element ends, and how far from there the curves went that were dropped since.
    Point2 last_;
    double dropped_ = 0;
    bool at_joint_ = true;
};

}  // namespace

std::vector<Element> elements_of(const std::vector<Side>& sides, const OffsetBudget& budget) {
    ElementMaker maker(budget, sides.front().curve.start());
    for (const Side& side : sides) maker.add_side(side);
    return maker.take();
}

}  // namespace bezkit::detail
