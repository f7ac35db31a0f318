// Fits one piece by least squares on the distances of samples across the curve, with their
// parameters free to slide along it. Weighting the worst samples more each round (Lawson's method)
// then evens the error out. The number of rounds is fixed, and the best one counts.

#include "approximate/piece_fit.hpp"

#include <bezkit/basis.hpp>

#include <numbers>
#include <optional>

#include "approximate/projector.hpp"
#include "differential/local_derivatives.hpp"
#include "numeric/least_squares.hpp"
#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

/// How much a miss along the curve counts, round by round. It damps the first steps.
constexpr std::array sliding_costs{1.0, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-5, 1e-5};
constexpr std::size_t first_reweighted_round = 3;

/// A stretch of the source, with its tangents pointing inwards; zero where there is none.
template <std::size_t Dim>
struct Stretch {
    struct Sample {
        double source;
        Point<Dim> point;
        double own;
        double weight;
    };
    std::vector<Sample> samples;
    Point<Dim> start_tangent;
    Point<Dim> end_tangent;
    double length = 0;

    const Point<Dim>& start() const { return samples.front().point; }
    const Point<Dim>& end() const { return samples.back().point; }
};

template <std::size_t Dim>
Point<Dim> tangent(const Curve<Dim>& curve, double t, Heading heading) {
    const LocalDerivatives<Dim> local = derivatives_by_length(curve, t, heading, 1);
    return local.has(1) ? local[1].value : Point<Dim>{};
}

/// Samples crowd towards the ends, as Chebyshev's nodes do. Their first parameters are the source's
/// if that is one polynomial, and else follow the length.
template <std::size_t Dim>
Stretch<Dim> sample(const Path<Dim>& source, Interval range, int degree) {
    const std::size_t first = source.locate(range.start);
    const std::size_t last = source.locate(std::nextafter(range.end, -infinity));
    const Curve<Dim>& head = source.segments()[first];
    const Curve<Dim>& tail = source.segments()[last];
    const int count =
        4 * degree + std::min(head.degree() + 2 * static_cast<int>(last - first), 200);
    Stretch<Dim> stretch{{},
                         tangent(head, range.start, Heading::forward),
                         tangent(tail, range.end, Heading::backward)};
    for (int j = 0; j <= count; ++j) {
        const double even = static_cast<double>(j) / count;
        const double t = range.at((even + (1 - std::cos(std::numbers::pi * even)) / 2) / 2);
        const Point<Dim> point = j == count ? tail(t) : source(t);
        if (j > 0) stretch.length += distance(stretch.end(), point);
        stretch.samples.push_back({t, point, stretch.length, 1});
    }
    const bool by_source = (first == last && !head.is_rational()) || stretch.length == 0;
    for (auto& sample : stretch.samples) {
        sample.own = by_source ? range.fraction(sample.source) : sample.own / stretch.length;
    }
    return stretch;
}

/// One way in which a control point may move from the end that it starts at.
template <std::size_t Dim>
struct Freedom {
    int point;
    Point<Dim> direction;
    double least;
};

template <std::size_t Dim>
std::vector<Freedom<Dim>> freedoms(const Stretch<Dim>& stretch, int degree, bool keep_tangents) {
    std::vector<Freedom<Dim>> result;
    const int held = keep_tangents ? 1 : 0;
    if (keep_tangents) {
        // A leg must keep some length to have a direction.
        const double least = 0.02 * stretch.length / degree;
        result = {{1, stretch.start_tangent, least}, {degree - 1, stretch.end_tangent, least}};
    }
    for (int i = 1 + held; i < degree - held; ++i) {
        for (std::size_t axis = 0; axis < Dim; ++axis) {
            result.push_back({i, {}, -infinity});
            result.back().direction[axis] = 1;
        }
    }
    return result;
}

/// One round of least squares. `previous` says which way is along the curve at each sample.
template <std::size_t Dim>
Curve<Dim> solve(const Stretch<Dim>& stretch, const std::vector<Freedom<Dim>>& free,
                 const Projector<Dim>& previous, double sliding_cost) {
    const int degree = previous.curve().degree();
    std::vector<Point<Dim>> points(degree + 1, stretch.end());
    std::fill_n(points.begin(), (degree + 1) / 2, stretch.start());
    LeastSquares equations(free.size());
    for (const auto& sample : stretch.samples) {
        const std::vector<double> basis = bernstein_basis(degree, sample.own);
        const Point<Dim> along = previous.velocity(sample.own);
        const double discount = along == Point<Dim>{} ? 0 : (1 - sliding_cost) / dot(along, along);
        const auto measured = [&](const Point<Dim>& miss) {
            return sample.weight * (miss - discount * dot(miss, along) * along);
        };
        Point<Dim> miss{};
        for (int i = 0; i <= degree; ++i) miss += basis[i] * (sample.point - points[i]);
        miss = measured(miss);
        for (std::size_t axis = 0; axis < Dim; ++axis) {
            double* row = equations.add(miss[axis]);
            for (const Freedom<Dim>& freedom : free) {
                *row++ = basis[freedom.point] * measured(freedom.direction)[axis];
            }
        }
    }
    const std::vector<double> amounts = equations.solve();
    for (std::size_t k = 0; k < free.size(); ++k) {
        if (!std::isfinite(amounts[k])) return previous.curve();
        points[free[k].point] += std::max(amounts[k], free[k].least) * free[k].direction;
    }
    return Curve<Dim>(points);
}

/// Slides each sample to its foot on the curve, and returns the fit that this makes.
template <std::size_t Dim>
Fit<Dim> project(Stretch<Dim>& stretch, const Projector<Dim>& onto, int steps) {
    Fit<Dim> result{onto.curve(), {}, 0};
    result.pairs.reserve(stretch.samples.size());
    for (auto& sample : stretch.samples) {
        sample.own = onto.foot(sample.point, sample.own, {0, 1}, steps);
        result.pairs.push_back({sample.source, sample.own});
        result.error = std::max(result.error, distance(sample.point, onto.curve()(sample.own)));
    }
    return result;
}

template <std::size_t Dim>
Fit<Dim> fit_freely(Stretch<Dim> stretch, int degree, bool keep_tangents) {
    const auto free = freedoms(stretch, degree, keep_tangents);
    Projector<Dim> current(Curve<Dim>(std::vector<Point<Dim>>(degree + 1, stretch.start())));
    std::optional<Fit<Dim>> best;
    for (std::size_t round = 0; round < sliding_costs.size(); ++round) {
        current = Projector<Dim>(solve(stretch, free, current, sliding_costs[round]));
        Fit<Dim> fit = project(stretch, current, 3);
        if (round >= first_reweighted_round && fit.error > 0) {
            for (auto& sample : stretch.samples) {
                const double miss = distance(sample.point, fit.curve(sample.own)) / fit.error;
                sample.weight *= std::sqrt(0.1 + miss);
            }
        }
        if (!best || fit.error < best->error) best = std::move(fit);
    }
    return *best;
}

template <std::size_t Dim>
Fit<Dim> quadratic(Stretch<Dim> stretch, const Point<Dim>& corner) {
    return project(stretch, Projector<Dim>(Curve<Dim>({stretch.start(), corner, stretch.end()})),
                   8);
}

/// Where the end tangents meet ahead of both ends, if they do.
template <std::size_t Dim>
std::optional<Point<Dim>> apex(const Stretch<Dim>& stretch) {
    const Point3 a = with_dimension<3>(stretch.start_tangent);
    const Point3 b = with_dimension<3>(stretch.end_tangent);
    const Point3 chord = with_dimension<3>(stretch.end() - stretch.start());
    const Point3 normal = cross(a, b);
    const double along_a = dot(cross(chord, b), normal) / dot(normal, normal);
    const double along_b = dot(cross(chord, a), normal) / dot(normal, normal);
    const double shorter = std::min(along_a, along_b);
    if (!(shorter > 0.1 * stretch.length && along_a + along_b < 4 * stretch.length) ||
        norm(along_a * a - along_b * b - chord) > 1e-10 * shorter) {
        return std::nullopt;
    }
    return stretch.start() + along_a * stretch.start_tangent;
}

/// The two quadratics nearest to a fitted cubic, which meet smoothly halfway between their corners.
template <std::size_t Dim>
std::vector<Fit<Dim>> quadratic_pair(const Path<Dim>& source, const Fit<Dim>& cubic) {
    const auto p = cubic.curve.points();
    const std::array corners{p[0] + 0.75 * (p[1] - p[0]), p[3] + 0.75 * (p[2] - p[3])};
    const Point<Dim> joint = corners[0] + 0.5 * (corners[1] - corners[0]);
    const Interval range = cubic.range();
    Interval bracket{range.at(0.01), range.at(0.99)};
    for (int halving = 0; halving < 40; ++halving) {
        const double t = bracket.at(0.5);
        (dot(source(t) - joint, corners[1] - corners[0]) < 0 ? bracket.start : bracket.end) = t;
    }
    Stretch<Dim> left = sample(source, {range.start, bracket.start}, 2);
    Stretch<Dim> right = sample(source, {bracket.start, range.end}, 2);
    left.samples.back().point = right.samples.front().point = joint;
    return {quadratic(left, corners[0]), quadratic(right, corners[1])};
}

}  // namespace

template <std::size_t Dim>
std::vector<Fit<Dim>> fit_piece(const Path<Dim>& source, Interval range, int degree,
                                bool keep_tangents) {
    const Stretch<Dim> stretch = sample(source, range, degree);
    if (degree > 2 || !keep_tangents) return {fit_freely(stretch, degree, keep_tangents)};
    if (const auto corner = apex(stretch)) return {quadratic(stretch, *corner)};
    return quadratic_pair(source, fit_freely(stretch, 3, true));
}

template std::vector<Fit<2>> fit_piece(const Path2&, Interval, int, bool);
template std::vector<Fit<3>> fit_piece(const Path3&, Interval, int, bool);

}  // namespace bezkit::detail
