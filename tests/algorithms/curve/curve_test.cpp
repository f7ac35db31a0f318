#include <bezkit/basis.hpp>
#include <bezkit/evaluate.hpp>

#include <boost/test/unit_test.hpp>

#include <numeric>

#include "support/curves.hpp"
#include "support/exact.hpp"

using namespace bezkit;

BOOST_AUTO_TEST_SUITE(curves)

BOOST_AUTO_TEST_CASE(constructors_refuse_what_is_no_curve) {
    const std::vector<Point2> line{{0, 0}, {1, 1}};
    BOOST_CHECK_THROW(Curve2(std::vector<Point2>{}), InvalidCurve);
    BOOST_CHECK_THROW(Curve2({{0, 0}, {NAN, 1}}), InvalidCurve);
    BOOST_CHECK_THROW(Curve2(std::vector<Point2>(max_degree + 2)), InvalidCurve);
    BOOST_CHECK_THROW(Curve2(line, {1}), InvalidCurve);
    BOOST_CHECK_THROW(Curve2(line, {1, 0}), InvalidCurve);
    BOOST_CHECK_THROW(Curve2(line, {1, HUGE_VAL}), InvalidCurve);
    BOOST_CHECK_THROW(Curve2(line, {}, {1, 1}), InvalidCurve);
    BOOST_CHECK_THROW(Path2(std::vector<Curve2>{}), InvalidCurve);
    BOOST_CHECK_THROW(Path2({Curve2(line), Curve2(line)}), InvalidCurve);
    BOOST_TEST(Curve2({{1, 2}}).degree() == 0);
    BOOST_TEST(!Curve2(line, {2, 2}).is_rational());
}

BOOST_AUTO_TEST_CASE(binomials_are_exact_up_to_degree_56) {
    std::vector<unsigned long long> pascal{1};
    for (int n = 1; n <= 56; ++n) {
        pascal.push_back(0);
        for (int k = n; k > 0; --k) pascal[k] += pascal[k - 1];
        for (int k = 0; k <= n; ++k) BOOST_TEST(binomial(n, k) == static_cast<double>(pascal[k]));
    }
    BOOST_TEST(binomial(5, 6) == 0);
    BOOST_TEST(binomial(200, 100) == 9.0548514656103281165e58, boost::test_tools::tolerance(3e-16));
}

BOOST_AUTO_TEST_CASE(the_basis_is_a_partition_of_unity) {
    test::Random random(1);
    for (const int degree : {0, 1, 3, 25, 200}) {
        const std::vector<double> basis = bernstein_basis(degree, random.uniform());
        BOOST_TEST(std::abs(std::accumulate(basis.begin(), basis.end(), 0.0) - 1) < 2e-14);
    }
    BOOST_TEST(bernstein_basis(3, 0.25) == (std::vector{27 / 64., 27 / 64., 9 / 64., 1 / 64.}));
}

BOOST_AUTO_TEST_CASE(points_are_right_to_the_last_digits) {
    test::Random random(2);
    for (const int degree : {0, 1, 2, 3, 10, 25, 100, max_degree}) {
        for (int trial = 0; trial < 20; ++trial) {
            const Curve3 curve = random.curve<3>(degree, trial % 2 == 1, {-2, 5});
            const double t = random.uniform(-2, 5);
            BOOST_TEST(distance(curve(t), test::exact_point(curve, t)) <= 2e-15 * extent(curve));
            BOOST_TEST(curve(-2) == curve.start());
            BOOST_TEST(curve(5) == curve.end());
        }
    }
}

BOOST_AUTO_TEST_CASE(evaluation_commutes_with_affine_maps) {
    test::Random random(3);
    const auto map = [](const Point3& p) { return Point2{p[0] - 2 * p[2] + 7, p[1] + p[0] / 3}; };
    for (int trial = 0; trial < 40; ++trial) {
        const Curve3 curve = random.curve<3>(1 + trial % 9, trial % 2 == 1);
        const double t = random.uniform();
        BOOST_TEST(distance(transform(curve, map)(t), map(curve(t))) < 5e-13);
    }
}

BOOST_AUTO_TEST_CASE(derivatives_keep_their_digits_far_from_the_origin) {
    test::Random random(4);
    for (const test::Placement& placement : test::placements) {
        for (int degree = 1; degree <= 12; ++degree) {
            const Curve3 curve =
                transform(random.curve<3>(degree, degree % 2 == 0, {1, 4}), placement);
            const double t = random.uniform(1, 4);
            const auto found = derivatives(curve, t, 5);
            const auto exact = test::exact_derivatives(curve, t, 5);
            for (int k = 0; k <= std::min(degree + 1, 5); ++k) {
                BOOST_TEST(distance(found[k], exact[k]) <=
                           1e-13 * (norm(exact[k]) + extent(curve)));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(end_formulas_give_the_derivatives) {
    test::Random random(5);
    for (int trial = 0; trial < 24; ++trial) {
        const Curve2 curve = random.curve<2>(trial / 2, trial % 2 == 1, {-1, 2});
        for (const End end : {End::start, End::end}) {
            const auto [first, second] = end_derivatives(curve, end);
            const auto exact = test::exact_derivatives(curve, end == End::start ? -1 : 2, 2);
            BOOST_TEST(distance(first, exact[1]) <= 1e-14 * norm(exact[1]));
            BOOST_TEST(distance(second, exact[2]) <= 1e-13 * norm(exact[2]));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_path_evaluates_the_segment_that_holds_the_parameter) {
    const Path2 path = Path2::chain({Curve2({{0, 0}, {1, 0}}), Curve2({{1, 0}, {1, 2}})});
    BOOST_TEST(path(0.5) == (Point2{0.5, 0}));
    BOOST_TEST(path(2) == (Point2{1, 2}));
    BOOST_TEST(derivatives(path, 1, 1)[1] == (Point2{0, 2}));
    BOOST_TEST(!path.is_closed());
}

BOOST_AUTO_TEST_SUITE_END()
