#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/interpolate.hpp>
#include <bezkit/simplify.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "support/curves.hpp"
#include "support/sampling.hpp"

using namespace bezkit;
using namespace bezkit::test;

BOOST_AUTO_TEST_SUITE(simplifying)

BOOST_AUTO_TEST_CASE(a_cubic_that_was_cut_up_is_one_again_and_its_corner_stays) {
    const Curve2 arch({{0, 0}, {1, 2}, {3, 2}, {4, 0}});
    std::vector<Curve2> segments = split_at(arch, {0.001, 0.1, 0.25, 0.7, 0.9});
    segments.insert(segments.begin() + 2, Curve2({segments[1].end(), segments[1].end()}));
    for (const double x : {4, 5, 6}) segments.push_back(Curve2({{x, 0}, {x + 1, 0}}));
    const Path2 source = Path2::chain(segments);
    const auto [path, deviation] = simplify(source, 1e-6);
    BOOST_REQUIRE(path.segments().size() == 2);
    BOOST_TEST((path.interval() == source.interval()));
    BOOST_TEST((path.segments()[1] == Curve2({{4, 0}, {7, 0}}, {}, {7, 10})));
    BOOST_TEST(distance(path.segments()[0].points()[1], {1, 2}) < 1e-4);
    BOOST_TEST(deviation <= 1e-6);
}

BOOST_AUTO_TEST_CASE(what_saves_nothing_is_not_changed) {
    const Path2 circle = circular_arc({0, 0}, 10, {0, 2 * std::numbers::pi});
    const Path2 bend = Path2::chain({Curve2({{1, -9}, {1, 0}}),
                                     Curve2({{1, 0}, {1, 1}, {0, 1}}, {1, std::sqrt(0.5), 1}),
                                     Curve2({{0, 1}, {-9, 1}}), Curve2({{-9.0001, 1}, {-12, 1}})});
    for (const Path2& source : {circle, bend}) {
        const auto [path, deviation] = simplify(source, 0.001);
        BOOST_TEST((path == source));
        BOOST_TEST(deviation == 0);
    }
}

BOOST_AUTO_TEST_CASE(the_corner_angle_lets_a_fine_polyline_merge) {
    std::vector<Curve2> chords;
    chords.reserve(100);
    const auto at = [](int i) { return 10 * Point2{std::cos(i / 100.0), std::sin(i / 100.0)}; };
    for (int i = 0; i < 100; ++i) chords.push_back(Curve2({at(i), at(i + 1)}));
    const Path2 source = Path2::chain(chords);
    BOOST_TEST(simplify(source, 0.05).path.segments().size() == 100);
    const auto [path, deviation] = simplify(source, 0.05, 0.02);
    BOOST_TEST(path.segments().size() == 1);
    BOOST_TEST(sampled_distance(source, path) <= deviation);
}

BOOST_AUTO_TEST_CASE(random_splines_stay_within_the_bound_and_smooth) {
    Random random(13);
    for (int trial = 0; trial < 24; ++trial) {
        BOOST_TEST_INFO_SCOPE("trial " << trial);
        const Placement place = placements[trial % 4];
        const Curve3 smooth = random.curve<3>(3 + trial % 5);
        std::vector<Point3> points;
        points.reserve(40);
        for (int i = 0; i < 40; ++i)
            points.push_back(place(smooth((i + random.uniform(0, 0.9)) / 40)));
        const Path3 source = interpolate(points);
        const double tolerance = std::pow(10, -(trial % 5)) * place.scale;
        const auto [path, deviation] = simplify(source, tolerance);
        BOOST_TEST(path.segments().size() <= source.segments().size() / (trial % 5 < 2 ? 3 : 1));
        BOOST_TEST((path.start() == source.start() && path.end() == source.end()));
        BOOST_TEST(deviation <= tolerance);
        BOOST_TEST(sampled_distance(source, path) <= deviation + 1e-9 * place.scale);
        for (std::size_t i = 1; i < path.segments().size(); ++i) {
            const Continuity joint =
                continuity(path.segments()[i - 1], path.segments()[i], 1, {.angle = 1e-7});
            BOOST_TEST((joint.gap == 0 && joint.geometric == 1));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
