#include <bezkit/elevate.hpp>
#include <bezkit/explicit.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/curves.hpp"
#include "support/samples.hpp"

using namespace bezkit;
using test::with_roots;

namespace {

void check_close(const std::vector<double>& found, const std::vector<double>& expected,
                 double tolerance) {
    BOOST_TEST_REQUIRE(found.size() == expected.size());
    for (std::size_t i = 0; i < found.size(); ++i)
        BOOST_TEST(std::abs(found[i] - expected[i]) <= tolerance);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(polynomials)

BOOST_AUTO_TEST_CASE(arithmetic_matches_exact_fractions) {
    const Bernstein a({1, 3});
    const Bernstein b({2, 0, 4});
    BOOST_CHECK(a + b == Bernstein({3, 2, 7}));
    BOOST_CHECK(a * b == Bernstein({2, 2, 4.0 / 3, 12}));
    BOOST_CHECK(derivative(b) == Bernstein({-4, 8}));
    BOOST_CHECK(split(b, 0.5).second == Bernstein({1.5, 2, 4}));
    BOOST_TEST(std::abs(b(0.25) - 1.375) <= 0x1p-52);
    BOOST_CHECK_THROW(Bernstein(std::vector<double>{}), InvalidCurve);
}

BOOST_AUTO_TEST_CASE(simple_roots_are_all_found) {
    check_close(roots(with_roots({-1, 0, 0.25, 0.5, 1, 3})), {0, 0.25, 0.5, 1}, 1e-15);
    check_close(roots(with_roots({0.3, 0.3 + 1e-6})), {0.3, 0.3 + 1e-6}, 1e-10);
    check_close(roots(Bernstein({1, -0.999999, 1})), {}, 0);
    std::vector<double> many;
    for (int i = 1; i <= 20; ++i) many.push_back(i / 21.0);
    check_close(roots(with_roots(many)), many, 1e-9);
    BOOST_CHECK_THROW(roots(Bernstein({0, 0})), Undefined);
}

BOOST_AUTO_TEST_CASE(a_multiple_root_comes_once_and_in_full_precision) {
    test::Random random(1);
    for (int trial = 0; trial < 200; ++trial) {
        const double root = trial < 8 ? 0.5 : random.uniform(0.05, 0.7);
        std::vector<double> zeros(2 + trial % 4, root);
        zeros.push_back(0.9);
        const Path2 graph(explicit_curve(elevate(with_roots(zeros), trial % 3), {0, 1}));
        std::vector<double> found;
        for (const Interval& place : roots(graph, 1)) found.push_back(place.start);
        BOOST_TEST_CONTEXT("trial " << trial) check_close(found, {root, 0.9}, 1e-11);
    }
    check_close(roots(with_roots({0, 0, 0, 0.5, 0.5, 1, 1})), {0, 0.5, 1}, 1e-15);
}

BOOST_AUTO_TEST_CASE(the_quick_search_for_roots_agrees_with_the_general_one) {
    test::Random random(11);
    for (int trial = 0; trial < 400; ++trial) {
        const Curve2 curve = random.curve<2>(1 + trial % 20);
        std::vector<double> heights;
        for (const Point2& point : curve.points()) heights.push_back(point[1]);
        std::vector<double> found;
        for (const Interval& place : roots(curve, 1)) found.push_back(place.start);
        check_close(found, roots(Bernstein(heights)), 4e-16);
    }
}

BOOST_AUTO_TEST_CASE(roots_at_a_high_degree_match_the_changes_of_sign) {
    test::Random random(2);
    for (const int degree : {25, 100, 200}) {
        const Curve2 curve = random.curve<2>(degree, true);
        std::size_t changes = 0;
        for (int i = 1; i <= 20000; ++i) {
            if (curve((i - 1) / 2e4)[1] * curve(i / 2e4)[1] < 0) ++changes;
        }
        const std::vector<Interval> found = roots(curve, 1);
        BOOST_TEST(found.size() == changes);
        for (const Interval& place : found) BOOST_TEST(std::abs(curve(place.start)[1]) < 1e-11);
    }
}

BOOST_AUTO_TEST_CASE(a_root_at_a_joint_comes_once_and_a_flat_stretch_whole) {
    const Path2 path = Path2::chain({Curve2({{0, 1}, {1, 0}}), Curve2({{1, 0}, {2, -1}}),
                                     Curve2({{2, -1}, {3, 0}}), Curve2({{3, 0}, {4, 0}})});
    BOOST_CHECK(roots(path, 1) == (std::vector<Interval>{{1, 1}, {3, 4}}));
}

BOOST_AUTO_TEST_CASE(a_touching_root_is_found_far_from_the_origin) {
    for (const test::Placement& place : test::placements) {
        const Curve2 arch = transform(Curve2({{0, 0}, {1, 2}, {3, 2}, {4, 0}}), place);
        const auto [left, right] = split(arch, 0.3);
        const auto found = roots(Path2({left, right}), 1, 1.5 * place.scale + place.shift);
        BOOST_TEST_REQUIRE(found.size() == 1U);
        BOOST_TEST(std::abs(found[0].start - 0.5) < 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(explicit_curves_go_there_and_back) {
    const Bernstein values({1, -2, 4, 0});
    const Curve2 graph = explicit_curve(values, {2, 5});
    BOOST_TEST(graph(3.5) == (Point2{3.5, 0.875}));
    BOOST_CHECK(explicit_values(graph) == values);
    check_close(y_at(Path2(graph), 3.5), {0.875}, 1e-15);
    BOOST_CHECK_THROW(explicit_values(Curve2({{0, 0}, {1, 2}, {3, 2}, {4, 0}})), Undefined);
    BOOST_CHECK_THROW(y_at(Path2(Curve2({{1, 0}, {1, 2}})), 1), Undefined);
}

BOOST_AUTO_TEST_SUITE_END()
