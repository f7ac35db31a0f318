// The least distance, by branch and bound over pairs of pieces. Newton's method gives distances
// that are attained. A pair is bounded from below by a surface that has one piece on each side: a
// plane, a sphere that bends as the pieces do, or a cylinder about a chord. These are exact for
// lines, and for circles about one axis, where every place is as near as any other. The larger
// piece of the pair with the lowest bound is halved. It ends when no bound is below the goal, or
// the work is spent.

#include <bezkit/split.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>
#include <utility>
#include <vector>

#include "curve/point_and_derivatives.hpp"
#include "measure/box_tree.hpp"
#include "measure/control_box.hpp"
#include "measure/quadratic_values.hpp"
#include "measure/set_pair.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

/// The least and the greatest value of a quadratic form along a curve lie within this.
template <std::size_t Dim, class Form>
Interval form_range(const Curve<Dim>& curve, const Form& form) {
    const auto values = quadratic_values(curve, form);
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    const double rounding = 8 * epsilon * std::max(-*least, *most);
    return {*least - rounding, *most + rounding};
}

/// How far `a` stays outside the thinnest cylinder about the chord of `b` that holds `b`.
template <std::size_t Dim>
double gap_by_cylinder(const Curve<Dim>& a, const Curve<Dim>& b) {
    const Point<Dim> chord = b.end() - b.start();
    const double length = safe_norm(chord);
    const Point<Dim> axis = length > 0 ? chord / length : chord;
    const Curve<Dim> across = transform(a, [&](const Point<Dim>& point) {
        return (point - b.start()) - dot(point - b.start(), axis) * axis;
    });
    return std::sqrt(std::max(0.0, form_range(across, dot<Dim>).start)) -
           reach_from_segment(b, b.start(), b.end());
}

/// The gap between the control points of `a` and `b` along a unit vector.
template <std::size_t Dim>
double gap_by_plane(const Curve<Dim>& a, const Curve<Dim>& b, const Point<Dim>& normal) {
    const auto lowest = [&](const Curve<Dim>& curve, const Point<Dim>& up) {
        double height = infinity;
        for (const Point<Dim>& point : curve.points()) {
            height = std::min(height, dot(point - b.start(), up));
        }
        return height;
    };
    return lowest(a, normal) + lowest(b, -normal);
}

/// The gap between `a` and `b` in their heights above the sphere that follows `b` at `v`, and faces
/// as nearly as it can towards `direction`. No centre is formed, so a flat sphere keeps its digits.
template <std::size_t Dim>
double gap_by_sphere(const Curve<Dim>& a, const Curve<Dim>& b, double v,
                     const Point<Dim>& direction) {
    const auto foot = point_and_derivatives(b, b.interval().fraction(v));
    const double speed = norm(foot.first);
    const Point<Dim> tangent = foot.first / speed;
    const Point<Dim> across = direction - dot(direction, tangent) * tangent;
    const Point<Dim> normal = across / norm(across);
    const double bend = dot(foot.second, normal) / speed / speed;
    if (!(std::abs(bend) < 1e100 && norm(across) > 0.5)) return 0;
    const auto power = [&](const Point<Dim>& p, const Point<Dim>& q) {
        const Point<Dim> x = p - foot.point;
        const Point<Dim> y = q - foot.point;
        return dot(normal, x + y) - bend * dot(x, y);
    };
    const auto height = [&](double value) {
        const double root = std::sqrt(std::max(0.0, 1 - bend * value));
        return root > 0 ? value / (1 + root) : 1 / bend;
    };
    return height(form_range(a, power).start) - height(form_range(b, power).end);
}

template <std::size_t Dim>
double gap_between_boxes(const Box<Dim>& a, const Box<Dim>& b) {
    return distance_to_box<Dim>({}, {a.min - b.max, a.max - b.min});
}

template <std::size_t Dim>
class LeastSearch {
public:
    explicit LeastSearch(SetPair<Dim> sets) : sets_(std::move(sets)) {}

    Separation<Dim> find() {
        examine_near_parts();
        while (!open_.empty() && open_.top().bound < enough() && sets_.has_work_left()) {
            const Pair pair = open_.top();
            open_.pop();
            const Interval whole = pair.ranges[pair.larger];
            for (const Interval half :
                 {Interval{whole.start, whole.at(0.5)}, Interval{whole.at(0.5), whole.end}}) {
                Pair next = pair;
                next.ranges[pair.larger] = half;
                examine(next);
            }
        }
        const double left_open = open_.empty() ? infinity : open_.top().bound;
        const double bound = std::max(0.0, std::min({best_.distance, settled_, left_open}));
        const std::array parts{best_.places[0].part, best_.places[1].part};
        offer(parts, descend(sets_.part(0, parts[0]), sets_.part(1, parts[1]), best_.places[0].u));
        return sets_.result(best_, bound);
    }

private:
    struct Pair {
        double bound;
        std::array<std::size_t, 2> parts;
        std::array<Interval, 2> ranges{};
        int larger = 0;

        bool operator<(const Pair& other) const { return bound > other.bound; }
    };

    /// A place of one piece, and the nearest of the other.
    struct Approach {
        double u;
        Nearest<Dim> foot;
    };

    /// Whatever the goal, sets that touch are told from sets that nearly do.
    double enough() const {
        return best_.distance - std::clamp(best_.distance / 2, sets_.rounding(), sets_.goal());
    }

    /// Lower bounds for the first set's parts, from the last point that was measured.
    std::vector<double> first_floors() {
        std::vector<double> floors(sets_.count(0));
        for (const std::size_t stride : seed_strides) {
            Point<Dim> known{};
            double clearance = 0;
            for (std::size_t i = 0; i < floors.size() && enough() > 0; i += stride) {
                const Curve<Dim>& part = sets_.part(0, i);
                const auto floor = [&] {
                    return clearance - reach_from_segment(part, known, known);
                };
                if (floor() < enough()) {
                    known = part.start();
                    clearance = offer(sets_.with_nearest(0, {i, 0}));
                }
                floors[i] = std::max(floors[i], floor());
            }
        }
        return floors;
    }

    /// Only parts whose boxes are within the best distance so far can do better.
    void examine_near_parts() {
        const std::vector<double> floors = first_floors();
        const auto box = [&](int side, std::size_t i) {
            return widened(control_box(sets_.part(side, i)), 0);
        };
        std::vector<BoxTree::Entry> entries;
        entries.reserve(sets_.count(1));
        for (std::size_t i = 0; i < sets_.count(1); ++i) entries.push_back({box(1, i), {i, 0}});
        const BoxTree tree(entries);
        for (std::size_t i = 0; i < sets_.count(0); ++i) {
            if (settle(floors[i], !sets_.has_work_left())) continue;
            const Box3 own = box(0, i);
            for (const auto& [other, id] : tree.touching(widened(own, best_.distance))) {
                examine({std::max(floors[i], gap_between_boxes(own, other)), {i, id.path}});
            }
        }
    }

    /// Whether what has this bound needs no more work, or can have none.
    bool settle(double bound, bool is_last = false) {
        if (bound < enough() && !is_last) return false;
        settled_ = std::min(settled_, bound);
        return true;
    }

    /// The pair comes with a bound that is already known.
    void examine(Pair pair) {
        if (settle(pair.bound)) return;
        const Curve<Dim> a = trim(sets_.part(0, pair.parts[0]), pair.ranges[0]);
        const Curve<Dim> b = trim(sets_.part(1, pair.parts[1]), pair.ranges[1]);
        sets_.spend(1500 + 20.0 * (a.degree() * a.degree() + b.degree() * b.degree()));
        pair.bound = std::max({pair.bound, gap_by_cylinder(a, b), gap_by_cylinder(b, a)});
        if (settle(pair.bound)) return;
        const Approach near = descend(a, b, a.interval().at(0.5));
        offer(pair.parts, near);
        if (near.foot.distance > 0) {
            const Point<Dim> direction = (a(near.u) - near.foot.point) / near.foot.distance;
            pair.bound = std::max({pair.bound, gap_by_plane(a, b, direction),
                                   gap_by_sphere(a, b, near.foot.t, direction)});
        }
        pair.larger = extent(b) > extent(a) ? 1 : 0;
        const Interval range = pair.ranges[pair.larger];
        const double middle = range.at(0.5);
        if (!settle(pair.bound, middle == range.start || middle == range.end)) open_.push(pair);
    }

    /// Towards a local minimum, by Newton's steps or else by turns of nearest points.
    Approach descend(const Curve<Dim>& a, const Curve<Dim>& b, double start) const {
        const auto at = [&](double u) { return Approach{u, nearest(b, a(u))}; };
        Approach near = at(start);
        for (int step = 0; step < 6; ++step) {
            Approach next = at(towards_stationary(a, near.u, b, near.foot.t));
            if (next.foot.distance >= near.foot.distance) next = at(nearest(a, near.foot.point).t);
            if (next.foot.distance >= near.foot.distance) break;
            near = next;
        }
        return near;
    }

    /// Gives the pair's distance.
    double offer(const PlacePair& pair) {
        if (pair.distance < best_.distance) best_ = pair;
        return pair.distance;
    }

    void offer(const std::array<std::size_t, 2>& parts, const Approach& near) {
        offer({{{{parts[0], near.u}, {parts[1], near.foot.t}}}, near.foot.distance});
    }

    SetPair<Dim> sets_;
    PlacePair best_{{}, infinity};
    std::priority_queue<Pair> open_;
    /// The lowest bound of a pair that needs no more work.
    double settled_ = infinity;
};

}  // namespace

template <std::size_t Dim>
Separation<Dim> search_least(SetPair<Dim> sets) {
    return LeastSearch<Dim>(std::move(sets)).find();
}

template Separation<2> search_least(SetPair<2>);
template Separation<3> search_least(SetPair<3>);

}  // namespace bezkit::detail
