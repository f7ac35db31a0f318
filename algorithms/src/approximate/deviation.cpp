// Proves a deviation. If a continuous map v(u) takes the source's parameter onto the fit's, then
// max |S(u) - Q(v(u))| bounds the distance both ways. With v a polynomial piece by piece, that
// difference is a Bézier curve, which its control points bound. Any such map gives a proof; one
// that follows the nearest points gives a tight one. Halving only tightens it, and stops at
// `most_halvings`.

#include "approximate/deviation.hpp"

#include <bezkit/reparameterise.hpp>

#include "approximate/projector.hpp"
#include "curve/coordinates.hpp"
#include "curve/hull_bound.hpp"

namespace bezkit::detail {
namespace {

constexpr double tightness = 0.01;
constexpr int most_halvings = 9;

/// The quintic that takes these values at 0, 1/5 ... 1, with its coefficients kept within [0, 1].
Bernstein interpolating_map(const std::array<double, 6>& v) {
    const auto second = [](double a, double b, double c, double d, double e, double f) {
        return (-77 * a + 300 * b - 300 * c + 200 * d - 75 * e + 12 * f) / 60;
    };
    const auto third = [](double a, double b, double c, double d, double e, double f) {
        return (269 * a - 1450 * b + 2950 * c - 2300 * d + 925 * e - 154 * f) / 240;
    };
    const auto inside = [](double value) { return std::clamp(value, 0.0, 1.0); };
    return Bernstein({v[0], inside(second(v[0], v[1], v[2], v[3], v[4], v[5])),
                      inside(third(v[0], v[1], v[2], v[3], v[4], v[5])),
                      inside(third(v[5], v[4], v[3], v[2], v[1], v[0])),
                      inside(second(v[5], v[4], v[3], v[2], v[1], v[0])), v[5]});
}

/// B_i(map(u)) for each basis polynomial of `degree`.
std::vector<Bernstein> composed_basis(int degree, const Bernstein& map) {
    const Bernstein rest = Bernstein({1.0}) - map;
    std::vector<Bernstein> basis{rest, map};
    for (int n = 2; n <= degree; ++n) {
        basis.push_back(map * basis.back());
        for (int i = n - 1; i > 0; --i) basis[i] = rest * basis[i] + map * basis[i - 1];
        basis[0] = rest * basis[0];
    }
    return basis;
}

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
        enclose_maximum(difference(part, interpolating_map(nodes)), norm<Dim>, tightness, enough,
                        found);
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
    /// S(u) - Q(map(u)), with the map lowered to a line where the degree would pass the limit.
    Curve<Dim> difference(const Curve<Dim>& part, Bernstein map) const {
        const Curve<Dim>& own = fit_.curve;
        const int weight_degree = part.is_rational() ? part.degree() : 0;
        if (weight_degree + own.degree() * map.degree() > max_degree) {
            map = Bernstein({map[0], map[map.degree()]});
        }
        const std::vector<Bernstein> basis = composed_basis(own.degree(), map);
        const Bernstein weight = weight_polynomial(part);
        const auto numerator = [&](std::size_t axis) {
            const double origin = own.start()[axis];
            Bernstein composed = (own.points()[1][axis] - origin) * basis[1];
            for (int i = 2; i <= own.degree(); ++i) {
                composed = composed + (own.points()[i][axis] - origin) * basis[i];
            }
            return weighted_coordinate(part, axis, origin) - weight * composed;
        };
        const int degree = std::max(part.degree(), weight_degree + own.degree() * map.degree());
        return from_coordinates<Dim>(degree, numerator, weight, {0, 1});
    }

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
