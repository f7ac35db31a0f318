// Proves a deviation, by the difference of the source and the fit under a map that follows the
// nearest points piece by piece: see curve/difference.hpp. Halving only tightens it, and stops at
// `most_halvings`.

#include "approximate/deviation.hpp"

#include <bezkit/reparameterise.hpp>

#include "approximate/projector.hpp"
#include "curve/difference.hpp"
#include "curve/hull_bound.hpp"

namespace bezkit::detail {
namespace {

constexpr double tightness = 0.01;
constexpr int most_halvings = 9;

template <std::size_t Dim>
class Prover {
public:
    Prover(const Fit<Dim>& fit, double negligible, double give_up)
        : fit_(fit),
          projector_(fit.curve),
          negligible_(negligible),
          give_up_(give_up),
          seen_(fit.error) {}

    /// The fit's parameter for the source's point at `t`.
    double own_parameter(const Curve<Dim>& part, double t) const {
        const auto& pairs = fit_.pairs;
        if (t == pairs.front().source) return 0;
        if (t == pairs.back().source) return 1;
        const auto after = std::partition_point(pairs.begin(), pairs.end(),
                                                [t](const auto& pair) { return pair.source < t; });
        const auto before = after - 1;
        const double share = Interval{before->source, after->source}.fraction(t);
        return projector_.foot(part(t), Interval{before->own, after->own}.at(share), {0, 1}, 8);
    }

    /// `part` is a piece of one segment, and the map takes its ends to `from` and `to`.
    double bound(const Curve<Dim>& part, double from, double to, int halvings) {
        const Interval range = part.interval();
        std::array<double, 6> nodes{from, 0, 0, 0, 0, to};
        for (int i = 1; i < 5; ++i) {
            const double t = range.at(i / 5.0);
            nodes[i] = own_parameter(part, t);
            seen_ = std::max(seen_, distance(part(t), fit_.curve(nodes[i])));
        }
        if (seen_ > give_up_) return seen_;
        const double enough = std::max((1 + 2 * tightness) * seen_, negligible_);
        Enclosure found;
        enclose_maximum(mapped_difference(part, fit_.curve, interpolating_map(nodes)), norm<Dim>,
                        tightness, enough, found);
        const double middle = range.at(0.5);
        if (found.high <= enough || halvings == 0 || middle <= range.start || middle >= range.end) {
            return found.high;
        }
        const auto [left, right] = split(part, middle);
        const double between = own_parameter(part, middle);
        const double first = bound(left, from, between, halvings - 1);
        return first > give_up_ ? first : std::max(first, bound(right, between, to, halvings - 1));
    }

private:
    const Fit<Dim>& fit_;
    Projector<Dim> projector_;
    double negligible_;
    double give_up_;
    /// The largest distance met at a single point, below which no bound can come.
    double seen_;
};

}  // namespace

template <std::size_t Dim>
double proven_deviation(const Path<Dim>& source, const Fit<Dim>& fit, double negligible,
                        double give_up) {
    Prover<Dim> prover(fit, negligible, give_up);
    const Path<Dim> stretch = trim(source, fit.range());
    double bound = 0;
    double from = 0;
    for (const Curve<Dim>& part : stretch.segments()) {
        const double to = prover.own_parameter(part, part.interval().end);
        bound = std::max(bound, prover.bound(part, from, to, most_halvings));
        if (bound > give_up) break;
        from = to;
    }
    return bound;
}

// The distance to a segment is convex. The other way round, each point of the chord is the foot of
// a point of the curve, since the curve runs from one end of it to the other.
template <std::size_t Dim>
double chord_deviation(const Path<Dim>& source, Interval range, double negligible) {
    const Path<Dim> stretch = trim(source, range);
    const auto to_chord = [&](const Point<Dim>& point) {
        return distance_to_segment(point, stretch.start(), stretch.end());
    };
    Enclosure found;
    for (const Curve<Dim>& part : stretch.segments()) {
        enclose_maximum(part, to_chord, tightness, negligible, found);
    }
    return found.high;
}

// Weights that differ by a share s move at most s / (1 - s) of the mean from some points to others.
template <std::size_t Dim>
double control_deviation(const Curve<Dim>& a, const Curve<Dim>& b) {
    double moved = 0;
    double share = 0;
    for (int i = 0; i <= a.degree(); ++i) {
        moved = std::max(moved, distance(a.points()[i], b.points()[i]));
        share =
            std::max(share, std::abs(b.weight(i) / b.weight(0) * a.weight(0) / a.weight(i) - 1));
    }
    return moved + (share < 0.5 ? share / (1 - share) : 1) * extent(a);
}

template double proven_deviation(const Path2&, const Fit<2>&, double, double);
template double proven_deviation(const Path3&, const Fit<3>&, double, double);
template double chord_deviation(const Path2&, Interval, double);
template double chord_deviation(const Path3&, Interval, double);
template double control_deviation(const Curve2&, const Curve2&);
template double control_deviation(const Curve3&, const Curve3&);

}  // namespace bezkit::detail
