#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/reduce.hpp>

#include <boost/test/unit_test.hpp>

#include "support/curves.hpp"
#include "support/samples.hpp"
#include "support/sampling.hpp"

using namespace bezkit;
using test::turn;

namespace {

template <std::size_t Dim>
Approximation<Dim> checked_reduction(const Path<Dim>& path, const Limits& limits,
                                     double tolerance) {
    Approximation<Dim> result = reduce(path, limits, tolerance);
    BOOST_TEST(result.deviation <= tolerance);
    BOOST_TEST(test::sampled_distance(path, result.path) <= result.deviation);
    BOOST_TEST(result.path.degree() <= limits.max_degree.value_or(max_degree));
    BOOST_TEST(!result.path.is_rational());
    BOOST_TEST(result.path.start() == path.start());
    BOOST_TEST(result.path.end() == path.end());
    BOOST_CHECK(result.path.interval() == path.interval());
    return result;
}

template <std::size_t Dim>
void check_smooth(const Path<Dim>& path) {
    const auto& parts = path.segments();
    for (std::size_t i = 1; i < parts.size(); ++i) {
        BOOST_TEST(parts[i - 1].end() == parts[i].start());
        BOOST_TEST(*continuity(parts[i - 1], parts[i]).angle < 1e-8);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(reduction)

BOOST_AUTO_TEST_CASE(random_curves_stay_within_the_bound_and_smooth) {
    test::Random random(1);
    for (const int degree : {2, 3, 5}) {
        for (const int own_degree : {6, 10, 25}) {
            BOOST_TEST_CONTEXT(own_degree << " to " << degree) {
                const Path3 space(random.curve<3>(own_degree, own_degree != 10, {2, 5}));
                check_smooth(checked_reduction(space, {degree, true}, 0.01).path);
                const Path2 plane(random.curve<2>(own_degree, own_degree == 10));
                check_smooth(checked_reduction(plane, {degree, true}, 0.01).path);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_circle_takes_the_fewest_cubics_at_any_scale_and_place) {
    // The best cubic with kept tangents misses an arc of angle a by about 0.71 (2/27) (a/4)^6
    // radii, so a radius of 10 within 0.001 takes five.
    for (const test::Placement& placement : test::placements) {
        const Path2 circle = transform(circular_arc({0, 0}, 10, {0, turn}), placement);
        const auto [path, deviation] =
            checked_reduction(circle, {3, true}, 0.001 * placement.scale);
        BOOST_TEST(path.segments().size() == 5U);
        BOOST_TEST(deviation <= 1.05 * test::sampled_distance(circle, path));
    }
}

BOOST_AUTO_TEST_CASE(tight_tolerances_are_reached) {
    const Path2 circle = circular_arc({0, 0}, 1, {0, turn});
    const auto [path, deviation] = reduce(circle, {3, true}, 1e-12);
    BOOST_TEST(path.segments().size() < 130U);
    for (int i = 0; i <= 5000; ++i)
        BOOST_TEST(std::abs(norm(path(turn * i / 5000)) - 1) <= deviation);
}

BOOST_AUTO_TEST_CASE(polylines_have_about_the_fewest_chords) {
    const Path2 circle = circular_arc({0, 0}, 10, {0, turn});
    const double fewest = turn / (2 * std::acos(1 - 0.01 / 10));
    const auto chords = checked_reduction(circle, {1, true}, 0.01).path.segments().size();
    BOOST_TEST(static_cast<double>(chords) <= 1.08 * fewest);
}

BOOST_AUTO_TEST_CASE(cusps_retraced_lines_and_extreme_weights_are_bounded_too) {
    const Curve2 cusp({{0, 0}, {10, 10}, {0, 10}, {10, 0}});
    const Curve2 retraced({{0, 0}, {9, 0}, {-7, 0}, {12, 0}, {2, 0}});
    const Curve2 doubled({{0, 0}, {0, 0}, {4, 3}, {8, 0}, {8, 0}}, {1, 2, 3, 2, 1});
    const Curve2 heavy({{0, 0}, {5, 5}, {10, 0}}, {1, 300, 1});
    const Curve2 loop({{0, 0}, {9, 9}, {0, 15}, {-9, 9}, {0, 0}});
    for (const Curve2& curve :
         {Curve2(cusp.points(), {1, 2, 4, 8}), retraced, doubled, heavy, loop}) {
        for (const int degree : {1, 2, 3}) {
            BOOST_TEST_CONTEXT(curve.points()[1] << " to " << degree) {
                checked_reduction(Path2(curve), {degree, true}, 0.01);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(an_elevated_curve_reduces_back) {
    test::Random random(2);
    for (int trial = 0; trial < 24; ++trial) {
        const Curve3 curve = random.curve<3>(1 + trial % 6, trial % 2 == 1);
        const auto [path, deviation] = reduce(elevate(curve, 6 + 3 * trial), {6}, 1e-6);
        BOOST_TEST_REQUIRE(path.segments().size() == 1U);
        BOOST_TEST_REQUIRE(path.degree() == curve.degree());
        BOOST_TEST(deviation < 1e-11);
        for (int i = 0; i <= curve.degree(); ++i) {
            BOOST_TEST(distance(path.segments()[0].points()[i], curve.points()[i]) < 1e-11);
        }
    }
}

BOOST_AUTO_TEST_CASE(lines_stay_lines_and_corners_stay_corners) {
    const Curve2 straight({{0, 0}, {1, 1}, {1.5, 1.5}, {3, 3}, {4, 4}}, {1, 3, 2, 1, 1});
    const Curve2 arc({{4, 4}, {5, 4}, {5, 3}}, {1, std::sqrt(0.5), 1});
    const Curve2 other_arc({{5, 3}, {6, 3}, {6, 2}}, arc.weights());
    const Path2 path = reduce(Path2::chain({straight, arc, other_arc}), {3, true}, 0.01).path;
    BOOST_TEST(path.segments().front().degree() == 1);
    BOOST_TEST(path(2) == arc.end());
}

BOOST_AUTO_TEST_CASE(what_is_within_the_limits_is_left_alone) {
    const Path2 circle = circular_arc({0, 0}, 1, {0, turn});
    const auto [path, deviation] = reduce(circle, {3}, 0.001);
    BOOST_CHECK(path == circle);
    BOOST_TEST(deviation == 0);
}

BOOST_AUTO_TEST_CASE(hopeless_requests_are_refused) {
    const Path2 circle = circular_arc({1e6, 0}, 1, {0, turn});
    BOOST_CHECK_THROW(reduce(circle, {3, true}, 1e-11), InvalidArgument);
    BOOST_CHECK_THROW(reduce(circle, {3, true}, 0), InvalidArgument);
    BOOST_CHECK_THROW(reduce(circle, {0, true}, 1), InvalidArgument);
    BOOST_CHECK_THROW(reduce(circular_arc({0, 0}, 1, {0, turn}), {1}, 4e-13), NotConverged);
}

BOOST_AUTO_TEST_SUITE_END()
