#include <bezkit/conic.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/length.hpp>
#include <bezkit/split.hpp>

#include <numbers>

#include "support/brute_force.hpp"
#include "support/curves.hpp"
#include "support/samples.hpp"
#include "support/simd.hpp"

using namespace bezkit;
using std::numbers::pi;
using test::cusp;

namespace {

/// The error bound holds, and is within the tolerance.
template <class Shape>
void check_length(const Shape& shape, long double truth, double known_to = 0) {
    for (const double tolerance : {1e-3, 1e-10, 1e-12}) {
        const auto [length, error] = arc_length(shape, tolerance);
        BOOST_TEST(std::abs(length - truth) <= error + known_to);
        BOOST_TEST(error <= tolerance * length);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(lengths)

BOOST_AUTO_TEST_CASE(cusps_near_cusps_and_thin_ellipses) {
    test::on_every_simd_target([] {
        check_length(cusp, 10 * (2 * std::sqrt(2.0L) - 1));
        check_length(Curve2({{0, 0}, {9, 1}, {-7, 1}, {2, 0}}), 9.64720537619875L, 1e-14);
        check_length(elliptic_arc<2>({0, 0}, {12, 0}, {0, 1}, {0, 2 * pi}), 48.5630819043036L,
                     1e-13);
    });
    const Curve2 uneven = trim(cusp, {0.1, 0.77});
    for (double nudge = 1; nudge > 1e-12; nudge /= 7) {
        const auto p = uneven.points();
        const Curve2 near_cusp({p[0], p[1] + Point2{nudge, 0}, p[2], p[3]});
        check_length(near_cusp, test::brute_force_length(near_cusp));
    }
    check_length(elliptic_arc<2>({0, 0}, {1, 0}, {0, 1e-9}, {0.3, 0.3 + 2 * pi}), 4, 1e-14);
}

BOOST_AUTO_TEST_CASE(the_error_bound_does_not_depend_on_the_processor) {
    const double error = arc_length(cusp).error;
    test::on_every_simd_target(
        [&] { BOOST_TEST(std::abs(arc_length(cusp).error - error) < 1e-15); });
}

BOOST_AUTO_TEST_CASE(straight_curves_that_rest_or_double_back) {
    check_length(Curve2({{1, 1}, {1, 1}, {7, 9}, {7, 9}}), 10);
    check_length(Curve2({{0, 0}, {2, 0}, {-1, 0}}), 0.8L + 1.8L);
    check_length(Curve3({{0, 0, 0}, {3, 4, 12}, {0, 0, 0}}), 13);
    check_length(Curve2({{0, 0}, {3, 4}}, {1, 1e9}), 5);
    const Curve2 resting({{0, 0}, {4, 3}, {8, 0}, {8, 0}});
    check_length(resting, test::brute_force_length(resting));
    // (1 - 2u)^24 is rounding noise over much of the interval.
    std::vector<Point2> alternating;
    for (int i = 0; i <= 24; ++i) alternating.push_back({i % 2 == 0 ? 1.0 : -1.0, 0});
    check_length(Curve2(alternating), 2);
    BOOST_TEST(arc_length(Curve2({{1, 2}})).length == 0);
    BOOST_TEST(arc_length(Curve2({{1, 2}, {1, 2}, {1, 2}}, {1, 2, 3})).length == 0);
}

BOOST_AUTO_TEST_CASE(random_curves_on_every_simd_target) {
    test::Random random(51);
    for (const int degree : {2, 3, 10, 25}) {
        for (int i = 0; i < 24; ++i) {
            const auto place = test::placements[i % test::placements.size()];
            const Curve3 space = transform(random.curve<3>(degree, i % 3 == 0, {-2, 5}), place);
            const Curve2 plane = transform(random.curve<2>(degree, i % 3 == 1), place);
            const long double of_space = test::brute_force_length(space);
            const long double of_plane = test::brute_force_length(plane);
            test::on_every_simd_target([&] {
                check_length(space, of_space);
                check_length(plane, of_plane);
            });
        }
    }
}

BOOST_AUTO_TEST_CASE(extreme_degrees_weights_and_sizes) {
    test::Random random(52);
    for (const bool rational : {false, true}) {
        const Curve3 curve = random.curve<3>(200, rational);
        const auto [length, error] = arc_length(curve);
        BOOST_TEST(std::abs(length - test::brute_force_length(curve)) <= error);
        BOOST_TEST(error <= 1e-10 * length);
    }
    const Curve2 quarter({{1, 0}, {1, 1}, {0, 1}}, {1, std::sqrt(0.5), 1});
    BOOST_TEST(std::abs(arc_length(elevate_to(quarter, max_degree)).length - pi / 2) < 1e-12);
    for (const double b : {1e-9, 1e9}) {
        check_length(Curve2(quarter.points(), {1, std::sqrt(0.5) * b, b * b}), pi / 2, 1e-15);
    }
    for (const double size : {1e-200, 1e200}) {
        check_length(transform(quarter, test::Placement{size, 0}), size * pi / 2, size * 1e-15);
    }
    BOOST_CHECK_THROW(arc_length(Curve2(quarter.points(), {1, 1e30, 1})), NotConverged);
    BOOST_CHECK_THROW(arc_length(quarter, 0), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(division_by_count_gives_equal_parts) {
    test::Random random(53);
    const Curve2 resting({{1, 1}, {1, 1}, {7, 9}, {7, 9}});
    for (const Curve2& curve : {cusp, resting, random.curve<2>(10, true, {3, 4.5})}) {
        const std::vector<double> t = divide(curve, 6);
        BOOST_REQUIRE(t.size() == 7);
        BOOST_TEST(t.front() == curve.interval().start);
        BOOST_TEST(t.back() == curve.interval().end);
        const long double whole = test::brute_force_length(curve);
        for (std::size_t i = 0; i < 6; ++i) {
            const long double part = test::brute_force_length(trim(curve, {t[i], t[i + 1]}));
            BOOST_TEST(std::abs(part - whole / 6) < 1e-10 * whole);
        }
    }
    BOOST_TEST(divide(Curve2({{1, 2}}), 2) == (std::vector{0.0, 0.5, 1.0}));
    BOOST_CHECK_THROW(divide(cusp, 0), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(division_by_spacing_runs_across_joints) {
    const Path2 circle = circular_arc({0, 0}, 2, {0, 2 * pi});
    const std::vector<double> t = divide_by_spacing(circle, 1);
    BOOST_REQUIRE(t.size() == 13);
    for (int i = 0; i < 13; ++i) {
        BOOST_TEST(distance(circle(t[i]), {2 * std::cos(i / 2.0), 2 * std::sin(i / 2.0)}) < 1e-12);
    }
    const std::vector<double> quarters = divide_by_spacing(circle, pi);
    BOOST_TEST(quarters.size() == 5);
    BOOST_TEST(quarters.back() == circle.interval().end);
    BOOST_TEST(parameters_at_lengths(circle, {3.0})[0] == t[3]);
    BOOST_CHECK_THROW(parameters_at_lengths(circle, {13.0}), InvalidArgument);
    BOOST_CHECK_THROW(divide_by_spacing(circle, 1e-12), InvalidArgument);
    BOOST_CHECK_THROW(divide_by_spacing(circle, -1), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()
