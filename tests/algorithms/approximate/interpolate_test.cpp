#include <bezkit/evaluate.hpp>
#include <bezkit/interpolate.hpp>

#include <boost/test/unit_test.hpp>

#include <random>

using namespace bezkit;

BOOST_AUTO_TEST_SUITE(interpolation)

// With chords of 5, the natural spline has the velocities (4/5, 9/10), (4/5, 0), (4/5, -9/10).
BOOST_AUTO_TEST_CASE(three_points_give_the_natural_spline) {
    const Path2 arch = interpolate<2>({{0, 0}, {4, 3}, {4, 3}, {8, 0}});
    BOOST_REQUIRE(arch.segments().size() == 2);
    BOOST_TEST(arch.interval().end == 10);
    BOOST_TEST(distance(arch.segments()[0].points()[1], {4.0 / 3, 1.5}) < 1e-15);
    BOOST_TEST(distance(arch.segments()[0].points()[2], {8.0 / 3, 3}) < 1e-15);
}

// By symmetry the velocity v at each corner of the square solves 4 v = 3 √2.
BOOST_AUTO_TEST_CASE(a_closed_spline_is_periodic) {
    const Path2 loop =
        interpolate<2>({{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1e-16}}, {.closed = true});
    BOOST_REQUIRE(loop.segments().size() == 4);
    BOOST_TEST((loop.start() == loop.end()));
    BOOST_TEST(distance(loop.segments().front().points()[1], {1, 0.5}) < 1e-15);
    BOOST_TEST(distance(loop.segments().back().points()[2], {1, -0.5}) < 1e-15);
}

BOOST_AUTO_TEST_CASE(random_points_are_met_with_two_continuous_derivatives) {
    std::mt19937 random(13);
    std::uniform_real_distribution<double> any(-1, 1);
    for (int trial = 0; trial < 60; ++trial) {
        const double scale = std::pow(1000.0, trial % 3 - 1);
        std::vector<Point3> points(3 + trial);
        for (Point3& point : points) point = scale * Point3{any(random), any(random), any(random)};
        InterpolationOptions<3> options{.closed = trial % 2 == 0};
        if (trial % 4 == 1) options.start_tangent = Point3{0, 3, 4};
        if (trial % 4 == 1) options.end_tangent = Point3{-2, 0, 0};
        const Path3 path = interpolate(points, options);
        const auto& segments = path.segments();
        for (std::size_t i = 0; i < segments.size(); ++i) {
            BOOST_TEST((segments[i].start() == points[i]));
            if (i + 1 == segments.size() && !options.closed) break;
            const auto before = end_derivatives(segments[i], End::end);
            const auto after = end_derivatives(segments[(i + 1) % segments.size()], End::start);
            BOOST_TEST(distance(before.first, after.first) < 1e-12);
            BOOST_TEST(distance(before.second, after.second) * scale < 1e-10);
        }
        const auto start = end_derivatives(segments.front(), End::start);
        const auto end = end_derivatives(segments.back(), End::end);
        if (options.start_tangent) {
            BOOST_TEST(distance(start.first, {0, 0.6, 0.8}) + distance(end.first, {-1, 0, 0}) <
                       1e-12);
        } else if (!options.closed) {
            BOOST_TEST((norm(start.second) + norm(end.second)) * scale < 1e-10);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_gives_no_curve_is_refused) {
    const std::vector<Point2> two{{0, 0}, {1, 1}};
    BOOST_CHECK_THROW(interpolate<2>({{1, 1}, {1, 1}}), InvalidArgument);
    BOOST_CHECK_THROW(interpolate<2>({{0, 0}, {NAN, 1}}), InvalidArgument);
    BOOST_CHECK_THROW(interpolate(two, {.closed = true}), InvalidArgument);
    BOOST_CHECK_THROW(interpolate(two, {.start_tangent = Point2{0, 0}}), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()
