#include <bezkit/bspline.hpp>
#include <bezkit/conic.hpp>

#include <boost/test/unit_test.hpp>

#include "support/curves.hpp"
#include "support/samples.hpp"

using namespace bezkit;
using test::turn;

namespace {

/// The recursion of Cox and de Boor, as the definition has it.
long double basis(const std::vector<double>& knots, std::size_t i, int degree, long double t) {
    if (degree == 0) return knots[i] <= t && t < knots[i + 1] ? 1 : 0;
    const long double rising = knots[i + degree] - knots[i];
    const long double falling = knots[i + degree + 1] - knots[i + 1];
    return (rising > 0 ? (t - knots[i]) / rising * basis(knots, i, degree - 1, t) : 0) +
           (falling > 0 ? (knots[i + degree + 1] - t) / falling * basis(knots, i + 1, degree - 1, t)
                        : 0);
}

Point3 point_by_definition(const BSpline<3>& spline, double t) {
    Point3 sum{};
    double total = 0;
    for (std::size_t i = 0; i < spline.points.size(); ++i) {
        const auto share =
            static_cast<double>(spline.weights[i] * basis(spline.knots, i, spline.degree, t));
        sum += share * spline.points[i];
        total += share;
    }
    return sum / total;
}

/// Unclamped and rational, with knots on a grid so that many repeat.
BSpline<3> random_spline(test::Random& random, int degree, bool periodic) {
    BSpline<3> spline{degree, {}, {}, {0}, periodic};
    for (int i = 0; i < 14; ++i) {
        spline.points.push_back(random.point<3>());
        spline.weights.push_back(random.uniform(0.5, 2));
    }
    for (int i = 0; i < 14 + (periodic ? 0 : degree); ++i) {
        spline.knots.push_back(spline.knots.back() + std::floor(random.uniform(0.3, 3)) / 4);
    }
    return spline;
}

/// Three periods, from the one before the spline's own, as an ordinary spline.
BSpline<3> unrolled(const BSpline<3>& periodic) {
    BSpline<3> spline{periodic.degree, {}, {}, {}};
    const int count = static_cast<int>(periodic.points.size());
    const double period = periodic.knots.back();
    for (int i = 0; i < 5 * count; ++i) {
        const int periods = i / count - 2;
        spline.knots.push_back(periodic.knots[i % count] + periods * period);
        if (i + periodic.degree + 1 >= 5 * count) continue;
        spline.points.push_back(periodic.points[(i + periodic.degree) % count]);
        spline.weights.push_back(periodic.weights[(i + periodic.degree) % count]);
    }
    return spline;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(exact_forms)

BOOST_AUTO_TEST_CASE(splines_match_their_definition) {
    test::Random random(1);
    for (int trial = 0; trial < 60; ++trial) {
        const BSpline<3> spline = random_spline(random, 1 + trial % 6, false);
        const Path3 path = to_path(spline);
        const Path3 part = to_path(spline, {path.interval().at(0.21), path.interval().at(0.83)});
        for (int i = 0; i < 10; ++i) {
            const double t = part.interval().at(random.uniform());
            BOOST_TEST(distance(path(t), point_by_definition(spline, t)) < 2e-12);
            BOOST_TEST(distance(part(t), point_by_definition(spline, t)) < 2e-12);
        }
    }
}

BOOST_AUTO_TEST_CASE(periodic_splines_cross_their_seam) {
    test::Random random(2);
    for (int trial = 0; trial < 40; ++trial) {
        const BSpline<3> spline = random_spline(random, 1 + trial % 5, true);
        const double period = spline.knots.back();
        const Path3 path = to_path(spline, {-0.3 * period, 1.4 * period});
        for (int i = 0; i < 10; ++i) {
            const double t = path.interval().at(random.uniform());
            BOOST_TEST(distance(path(t), point_by_definition(unrolled(spline), t)) < 2e-12);
        }
    }
}

BOOST_AUTO_TEST_CASE(bezier_knots_give_the_points_back_to_the_bit) {
    const std::vector<Point2> p{{0.1, 0}, {1, 2.3}, {3, 2}, {4.7, 0}, {5, -2}, {7, -2.9}, {8, 0}};
    const Path2 path = to_path(BSpline<2>{3, p, {}, {0, 0, 0, 0, 1, 1, 1, 3, 3, 3, 3}});
    BOOST_CHECK(path == Path2({Curve2({p[0], p[1], p[2], p[3]}),
                               Curve2({p[3], p[4], p[5], p[6]}, {}, {1, 3})}));
    BOOST_CHECK_THROW(to_path(BSpline<2>{3, p, {}, {0, 1, 2}}), InvalidCurve);
    BOOST_CHECK_THROW(to_path(BSpline<2>{3, p, {}, {0, 0, 0, 0, 2, 1, 1, 3, 3, 3, 3}}),
                      InvalidCurve);
}

BOOST_AUTO_TEST_CASE(arcs_of_any_sweep_lie_on_their_conics) {
    test::Random random(3);
    for (const double sweep : {1e-9, 0.5, turn / 2, turn, 2.5 * turn}) {
        const double start = random.uniform(-2, 2);
        const Interval range{start, start + sweep};
        const Path2 ellipse = elliptic_arc<2>({0, 0}, {12, 0}, {0, 1}, range);
        const Path2 hyperbola = hyperbolic_arc<2>({0, 0}, {2, 0}, {0, 3}, range);
        const Path2 parabola = parabolic_arc<2>({0, 0}, {0.5, 0}, {0, 1}, range);
        BOOST_TEST(distance(ellipse.end(), {12 * std::cos(range.end), std::sin(range.end)}) <
                   1e-14);
        BOOST_TEST(hyperbola.end()[1] == 3 * std::sinh(range.end));
        BOOST_TEST((ellipse.start() == ellipse.end()) == (sweep == turn));
        for (int i = 0; i < 20; ++i) {
            const double t = range.at(random.uniform());
            BOOST_TEST(std::abs(std::hypot(ellipse(t)[0] / 12, ellipse(t)[1]) - 1) < 2e-15);
            BOOST_TEST(std::abs(std::hypot(1, hyperbola(t)[1] / 3) / (hyperbola(t)[0] / 2) - 1) <
                       4e-15);
            BOOST_TEST(distance(parabola(t), {t * t / 2, t}) < 2e-15 * (1 + range.end * range.end));
        }
    }
    BOOST_TEST(circular_arc({0, 0}, 2, {0, turn / 4}).end() == (Point2{0, 2}));
    BOOST_CHECK_THROW(circular_arc({0, 0}, 0, {0, 1}), InvalidCurve);
}

BOOST_AUTO_TEST_SUITE_END()
