// Matching in closed form: control point k follows from the neighbour's derivatives up to order k
// and the points before it, so one pass gives them all. If that moves the curve too far, or is not
// smooth, a fixed number of shorter first handles are tried.

#include <bezkit/continuity.hpp>
#include <bezkit/detail/modest_join.hpp>
#include <bezkit/elevate.hpp>

#include "curve/hull_bound.hpp"
#include "curve/resolution.hpp"
#include "join/continuation.hpp"
#include "numeric/norms.hpp"

namespace bezkit {
namespace {

/// The first segment, with enough points that those which shape its far end need not move.
template <std::size_t Dim>
Curve<Dim> with_room(const Path<Dim>& path, int order) {
    const auto& segments = path.segments();
    const int kept =
        segments.size() > 1 ? continuity(segments[0], segments[1], order).geometric.value_or(0) : 0;
    return elevate_to(segments[0], std::max(segments[0].degree(), order + 1 + kept));
}

/// How far along the tangent the second control point goes: where it is, unless that is behind the
/// start or far to the side.
template <std::size_t Dim>
double first_leg(const Curve<Dim>& curve, const detail::LocalDerivatives<Dim>& local) {
    const Point<Dim> leg = curve.points()[1] - local[0].value;
    const double along = dot(leg, local[1].value);
    const double least = 1e-3 * extent(curve) / curve.degree();
    const double own = distance(curve.start(), curve.points()[1]);
    if (own > 0 && along > 0.5 * norm(leg) && along > std::min(least, own / 2)) return along;
    if (own > least) return own;
    return std::max(extent(curve), norm(leg)) / curve.degree();
}

/// What geometric continuity leaves free: the speed and its derivatives, each of which slides one
/// control point along the tangent.
struct Slides {
    /// How far along the tangent the second control point goes.
    double handle;
    /// Whether only the last point that moves slides on to where it is nearest to its old place,
    /// or all do. A point that slides pushes the later ones aside.
    bool only_last = false;
};

/// Parametric continuity has no `slides`. Empty if a point goes out of all bounds.
template <std::size_t Dim>
std::optional<Curve<Dim>> matched(const Curve<Dim>& curve,
                                  const detail::LocalDerivatives<Dim>& local, int order,
                                  const std::optional<Slides>& slides) {
    const int n = curve.degree();
    const auto weight = [&](int i) { return curve.weight(i) / curve.weight(0); };
    std::vector<Point<Dim>> points(curve.points().begin(), curve.points().end());
    std::vector<Point<Dim>> terms(order + 1);
    std::vector<double> travel(order + 2);
    if (!slides) travel[1] = curve.interval().length();
    points[0] = local[0].value;
    for (int k = 1; k <= order; ++k) {
        terms[k] = detail::composed_term(local, travel, k);
        Point<Dim> offset = detail::control_offset(terms, n, weight, k);
        if (slides && (k == 1 || k == order || !slides->only_last)) {
            const Point<Dim>& tangent = local[1].value;
            const double slide =
                k == 1 ? slides->handle : dot(points[k] - points[0] - offset, tangent);
            travel[k] = slide * detail::binomials(n)[k] * weight(k);
            terms[k] += travel[k] * tangent;
            offset += slide * tangent;
        }
        if (!std::isfinite(detail::safe_norm(offset))) return {};
        // A point that is already right keeps its bits.
        const Point<Dim> target = points[0] + offset;
        if (distance(target, points[k]) > 2 * detail::resolution(curve)) points[k] = target;
    }
    return Curve<Dim>(points, curve.weights(), curve.interval());
}

template <std::size_t Dim>
double movement(const Curve<Dim>& before, const Curve<Dim>& after) {
    std::vector<Point<Dim>> shifts;
    for (int i = 0; i <= before.degree(); ++i)
        shifts.push_back(after.points()[i] - before.points()[i]);
    detail::Enclosure found;
    detail::enclose_maximum(Curve<Dim>(shifts, before.weights()), norm<Dim>, 1e-3, 0, found);
    return found.high;
}

/// The smooth match that moves the curve least, if any moves it by less than `to_beat`.
template <std::size_t Dim>
std::optional<Curve<Dim>> nearest_match(const Path<Dim>& first, const Curve<Dim>& curve, int order,
                                        double to_beat) {
    const Curve<Dim>& neighbour = first.segments().back();
    const double size = extent(curve) + distance(first.end(), curve.start());
    const double shortest = detail::shortest_chosen_handle *
                            std::max(detail::resolution(neighbour), detail::resolution(curve));
    std::optional<Curve<Dim>> best;
    double least = HUGE_VAL;
    for (const auto& local : detail::ways_onward(first, End::end, order)) {
        for (double halvings = 1; size * std::exp2(-halvings) > shortest; halvings += 0.25) {
            // A shorter handle makes a tighter turn, so it has to gain something.
            const double price = 0.002 * size * halvings;
            for (const bool only_last : {false, true}) {
                if (price >= least || (only_last && order < 3)) continue;
                const auto own =
                    matched(curve, local, order, Slides{size * std::exp2(-halvings), only_last});
                const double moved = own ? movement(curve, *own) : HUGE_VAL;
                if (moved < to_beat && moved + price < least &&
                    continuity(neighbour, *own, order).geometric == order) {
                    least = moved + price;
                    best = own;
                }
            }
        }
    }
    return best;
}

template <std::size_t Dim>
std::optional<Curve<Dim>> geometric_match(const Path<Dim>& first, const Curve<Dim>& curve,
                                          const detail::LocalDerivatives<Dim>& local, int order,
                                          double limit) {
    if (order == 0) return matched(curve, local, order, {});
    auto usual = matched(curve, local, order, Slides{first_leg(curve, local)});
    const bool is_smooth =
        usual && continuity(first.segments().back(), *usual, order).geometric == order;
    const double moved = is_smooth ? movement(curve, *usual) : HUGE_VAL;
    if (moved <= limit) return usual;
    const auto nearer = nearest_match(first, curve, order, moved);
    return nearer ? nearer : usual;
}

}  // namespace

template <std::size_t Dim>
Matched<Dim> match(const Path<Dim>& first, const Path<Dim>& second, int order,
                   Smoothness smoothness) {
    const auto local = detail::onward_derivatives(first, End::end, order, smoothness);
    const Curve<Dim> before = with_room(second, order);
    std::vector<Curve<Dim>> segments = second.segments();
    const std::optional<Curve<Dim>> after =
        smoothness == Smoothness::geometric
            ? geometric_match(first, before, local, order, detail::modest_movement(first, second))
            : matched(before, local, order, {});
    if (!after) throw Undefined("the matched curve's control points are too large to be numbers");
    const double moved = movement(before, *after);
    if (moved > 0) segments.front() = *after;
    return {Path<Dim>(std::move(segments)), moved};
}

template Matched<2> match(const Path2&, const Path2&, int, Smoothness);
template Matched<3> match(const Path3&, const Path3&, int, Smoothness);

}  // namespace bezkit
