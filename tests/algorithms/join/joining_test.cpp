#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/features.hpp>
#include <bezkit/intersect.hpp>
#include <bezkit/join.hpp>
#include <bezkit/length.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/curves.hpp"
#include "support/exact.hpp"

using namespace bezkit;

namespace {

/// The end of `a` and the start of `b` agree up to `order`, by the 50-digit reference.
void check_by_reference(const Curve3& a, const Curve3& b, int order, Smoothness smoothness) {
    const auto exact = [&](const Curve3& curve, double t) {
        return smoothness == Smoothness::geometric ? test::exact_arc_derivatives(curve, t, order)
                                                   : test::exact_derivatives(curve, t, order);
    };
    const auto in = exact(a, a.interval().end);
    const auto out = exact(b, b.interval().start);
    for (int k = 0; k <= order; ++k) BOOST_TEST(distance(in[k], out[k]) <= 1e-7 * norm(in[k]));
    const Continuity found = continuity(a, b, order);
    BOOST_TEST(*(smoothness == Smoothness::geometric ? found.geometric : found.parametric) ==
               order);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(joining)

BOOST_AUTO_TEST_CASE(a_cut_is_smooth_however_each_side_is_parameterised) {
    test::Random random(1);
    for (int trial = 0; trial < 120; ++trial) {
        const Curve3 curve = transform(random.curve<3>(1 + trial / 8, trial % 8 < 4),
                                       test::placements.at(trial % 4));
        const double t = trial % 5 == 0 ? 0.999 : random.uniform();
        const auto [left, right] = split(curve, t);
        BOOST_TEST(*continuity(left, right).geometric == 3);
        BOOST_TEST(*continuity(left, right).parametric == 3);
        BOOST_TEST(*continuity(left, right, 7).geometric == 7);
        BOOST_TEST(*continuity(reweight(left, 1.7).curve, elevate(right, 3)).geometric == 3);
        BOOST_TEST(*continuity(reverse(left), End::start, right, End::start).parametric == 3);
        BOOST_TEST(*continuity(left, End::end, reverse(right), End::end).geometric == 3);
    }
}

BOOST_AUTO_TEST_CASE(each_level_is_told_from_the_next) {
    for (const test::Placement& place : test::placements) {
        const auto joint = [&](const auto& a, const auto& b, int order = 3) {
            return continuity(transform(a, place), transform(b, place), order,
                              {.gap = 1e-3 * place.scale});
        };
        const Curve2 in({{-1, 1}, {-0.5, 0}, {0, 0}});
        const Continuity s_bend = joint(in, Curve2({{0, 0}, {0.5, 0}, {1, -1}}));
        BOOST_TEST((s_bend.geometric == 1 && s_bend.parametric == 1));
        BOOST_TEST(std::abs(*s_bend.curvature_jump * place.scale - 4) < 1e-8);
        const Continuity corner = joint(in, Curve2({{0, 0}, {1, 1}}));
        BOOST_TEST((corner.geometric == 0 && std::abs(*corner.angle - std::atan(1)) < 1e-9));
        BOOST_TEST(!joint(in, Curve2({{0, 0.01}, {1, 0.01}})).geometric);
        BOOST_TEST(
            *joint(Curve2({{-1, 0}, {0, 0}}), Curve2({{0, 0}, {0, 0}, {3, 0}, {3, 0}})).geometric ==
            3);
        BOOST_TEST(
            *joint(Curve2({{-1, 0}, {0, 0}}), Curve2({{0, 0}, {0, 0}, {3, 0}, {4, 1}})).geometric ==
            1);

        // (t, t², t³) and its mirror image have opposite torsions.
        const Curve3 twisted({{0, 0, 0}, {1, 0, 0}, {2, 1, 0}, {3, 3, 3}});
        const Curve3 mirrored({{-3, 3, 3}, {-2, 1, 0}, {-1, 0, 0}, {0, 0, 0}});
        BOOST_TEST(*joint(mirrored, twisted).geometric == 2);

        // Moving control point k of the second half changes derivative k first.
        const auto [left, right] = split(test::Random(2).curve<2>(9), 0.5);
        for (int k = 1; k <= 7; ++k) {
            std::vector<Point2> points(right.points().begin(), right.points().end());
            points[k] += Point2{30, -50};
            BOOST_TEST(*joint(left, Curve2(points, {}, right.interval()), 9).parametric == k - 1);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_match_moves_only_the_first_points) {
    test::Random random(3);
    for (int trial = 0; trial < 48; ++trial) {
        const int order = trial % 4;
        const auto smoothness = trial % 8 < 4 ? Smoothness::geometric : Smoothness::parametric;
        const Curve3 first = random.curve<3>(3 + trial % 3, true, {0, 2});
        const Curve3 second = random.curve<3>(1 + trial / 8, true, {5, 6.5});
        const auto [path, moved] = match(Path3(first), Path3(second), order, smoothness);
        const Curve3& result = path.segments().front();
        check_by_reference(first, result, order, smoothness);
        const Curve3 before = elevate_to(second, std::max(second.degree(), order + 1));
        BOOST_TEST_REQUIRE(result.degree() == before.degree());
        for (int i = order + 1; i <= result.degree(); ++i)
            BOOST_TEST(result.points()[i] == before.points()[i]);
        double sampled = 0;
        for (int i = 0; i <= 300; ++i) {
            sampled = std::max(sampled, distance(result(5 + i / 200.0), second(5 + i / 200.0)));
        }
        BOOST_TEST((sampled <= moved * (1 + 1e-12) && moved <= 1.01 * sampled));
    }
}

BOOST_AUTO_TEST_CASE(a_match_leaves_smooth_joints_alone) {
    const auto parts = split_at(test::Random(4).curve<3>(4, true), {0.3, 0.6});
    const Path3 rest({parts[1], parts[2]});
    BOOST_TEST(match(Path3(parts[0]), rest, 3).moved < 1e-11);
    const Path3 moved = match(Path3(test::Random(5).curve<3>(3)), rest, 2).path;
    BOOST_TEST(*continuity(moved.segments()[0], moved.segments()[1], 2).geometric == 2);
}

BOOST_AUTO_TEST_CASE(a_blend_has_each_end_s_order_at_the_lowest_degree) {
    test::Random random(6);
    for (int trial = 0; trial < 16; ++trial) {
        const Curve3 first = random.curve<3>(3 + trial % 3, true);
        const Curve3 second = random.curve<3>(4, true);
        const BlendEnd from{End::start, trial / 4, 1.3};
        const BlendEnd to{End::start, trial % 4, 0.8};
        const Curve3 bridge = blend(Path3(first), from, Path3(second), to);
        BOOST_TEST(bridge.degree() == from.order + to.order + 1);
        check_by_reference(reverse(first), bridge, from.order, Smoothness::geometric);
        check_by_reference(bridge, second, to.order, Smoothness::geometric);
    }
}

BOOST_AUTO_TEST_CASE(ordinary_blends_have_no_loop_or_cusp) {
    test::Random random(7);
    for (int trial = 0; trial < 45; ++trial) {
        // Arcs of any tightness, which point towards each other within a right angle.
        const auto arc = [&](double x) {
            const double radius = std::exp(random.uniform(-2, 4));
            const double angle = random.uniform(0, 3.1) - 3.1;
            return circular_arc(Point2{x, 0} - radius * Point2{std::cos(angle), std::sin(angle)},
                                radius, {angle, angle + 1e-1});
        };
        const Curve2 bridge = blend(arc(0), arc(10), 1 + trial % 3);
        BOOST_TEST(self_intersections(bridge).empty());
        for (const auto& feature : features(bridge)) BOOST_CHECK(feature.kind != FeatureKind::cusp);
    }
}

BOOST_AUTO_TEST_CASE(ends_with_coincident_points_join_by_their_limits) {
    const Path2 straight(Curve2({{1, 1}, {1, 1}, {7, 9}, {7, 9}}));
    const Path2 unbounded(Curve2({{0, 0}, {4, 3}, {8, 0}, {8, 0}}));
    const Path2 next(Curve2({{12, 10}, {12, 10}, {15, 10}, {18, 10}}));
    const Curve2 bridge = blend(straight, next, 3);
    BOOST_TEST(*continuity(straight.segments()[0], bridge).geometric == 3);
    BOOST_TEST(*continuity(bridge, next.segments()[0]).geometric == 3);
    BOOST_TEST(*continuity(straight.segments()[0], match(straight, next, 2).path.segments()[0], 2)
                    .geometric == 2);
    BOOST_TEST(*continuity(unbounded.segments()[0], blend(unbounded, next, 1)).geometric == 1);
    BOOST_CHECK_THROW(blend(unbounded, next, 2), Undefined);
    BOOST_CHECK_THROW(blend(next, reverse(next), 1), Undefined);
}

BOOST_AUTO_TEST_CASE(a_match_beside_a_short_handle_shortens_its_own) {
    const Curve2 first({{0, 0}, {10, 40}, {49, 50}, {50, 50}});
    const auto [path, moved] =
        match(Path2(first), Path2(Curve2({{50, 50}, {80, 50}, {90, 20}, {100, 0}})), 2);
    BOOST_TEST(moved < 13.5);
    // A first handle of √3 gives the neighbour's curvature with the third point where it is.
    BOOST_TEST(std::abs(path.segments()[0].points()[1][0] - 50 - std::sqrt(3)) < 0.3);
    BOOST_TEST(std::abs(norm(test::exact_arc_derivatives(path.segments()[0], 0, 2)[2]) - 20.0 / 3) <
               1e-9);
}

BOOST_AUTO_TEST_CASE(a_tension_that_cures_a_detour_scales_the_usual_handle) {
    const Path2 first(Curve2({{0, 0}, {10, 40}, {49.999, 50}, {50, 50}}));
    const Path2 second(Curve2({{80, 20}, {100, 20}}));
    const auto at = [&](double tension) {
        return blend(first, {End::end, 2, tension}, second, {End::start, 2});
    };
    BOOST_TEST(arc_length(at(1)).length < 60);
    const auto handle = [&](double tension) { return at(tension).points()[1][0] - 50; };
    BOOST_TEST(std::abs(handle(2) / handle(1) - 2) < 1e-6);
    // The usual search stops at a speed of 2^-9 chords, or just above.
    BOOST_TEST(std::abs(handle(0.001) / (0.001 * std::sqrt(1800) / 512 / 5) - 1) < 0.01);
}

BOOST_AUTO_TEST_CASE(joints_beside_short_handles_are_smooth_and_modest) {
    test::Random random(8);
    for (int trial = 0; trial < 40; ++trial) {
        BOOST_TEST_INFO_SCOPE("trial " << trial);
        const test::Placement place = test::placements.at(trial % 4);
        const int order = 1 + trial % 5;
        const auto leaving = [&](const Point3& start, double digits) {
            const Point3 handle = std::pow(10, -digits) * random.point<3>();
            return transform(Curve3({start, start + handle, random.point<3>(), random.point<3>()}),
                             place);
        };
        const Point3 joint = random.point<3>();
        const Curve3 first = reverse(leaving(joint, random.uniform(1, 5)));
        const double digits = trial % 3 == 0 ? random.uniform(1, 5) : 0;

        const Curve3 second = leaving(joint, digits);
        const auto [path, moved] = match(Path3(first), Path3(second), order);
        BOOST_TEST(moved <= extent(second));
        BOOST_TEST(*continuity(first, path.segments()[0], order).geometric == order);

        const Curve3 beyond = leaving(random.point<3>(), digits);
        const Curve3 bridge = blend(Path3(first), Path3(beyond), order);
        BOOST_TEST(arc_length(bridge).length <= 5 * distance(first.end(), beyond.start()));
        BOOST_TEST(*continuity(first, bridge, order).geometric == order);
        BOOST_TEST(*continuity(bridge, beyond, order).geometric == order);
    }
}

BOOST_AUTO_TEST_SUITE_END()
