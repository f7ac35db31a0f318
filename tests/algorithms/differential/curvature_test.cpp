#include <bezkit/batch.hpp>
#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/curvature.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/features.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>

#include "support/curves.hpp"
#include "support/exact.hpp"
#include "support/samples.hpp"

using namespace bezkit;
using test::turn;

namespace {

template <class Shape>
std::vector<double> places(const Shape& shape, FeatureKind kind) {
    std::vector<double> found;
    for (const auto& feature : features(shape)) {
        if (feature.kind == kind) found.push_back(feature.t);
    }
    return found;
}

void check_places(const std::vector<double>& found, const std::vector<double>& expected,
                  double tolerance = 1e-9) {
    BOOST_TEST_REQUIRE(found.size() == expected.size());
    for (std::size_t i = 0; i < found.size(); ++i)
        BOOST_TEST(std::abs(found[i] - expected[i]) <= tolerance);
}

/// Into a plane that is tilted against every axis, with lengths kept.
Point3 tilted(const Point2& p) {
    return p[0] * Point3{2.0 / 3, 2.0 / 3, 1.0 / 3} + p[1] * Point3{-2.0 / 3, 1.0 / 3, 2.0 / 3};
}

/// Where the curvature, sampled densely, peaks or dips without passing through zero.
template <std::size_t Dim>
std::vector<double> sampled_extrema(const Curve<Dim>& curve) {
    const auto value = [&](int i) {
        const Frame<Dim> found = frame(curve, i / 4000.0);
        return Dim == 2 ? *found.signed_curvature : *found.curvature;
    };
    std::vector<double> found;
    std::array last{0.0, value(0), value(1)};
    for (int i = 1; i < 4000; ++i) {
        last = {last[1], last[2], value(i + 1)};
        if ((last[1] - last[0]) * (last[2] - last[1]) < 0) found.push_back(i / 4000.0);
    }
    return found;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(curvature_and_features)

BOOST_AUTO_TEST_CASE(the_three_formulas_agree_with_the_reference) {
    test::Random random(1);
    for (int trial = 0; trial < 40; ++trial) {
        const Curve3 curve = random.curve<3>(3 + trial / 2, trial % 2 == 1, {1, 3});
        for (const double t : {1.0, random.uniform(1, 3), 3.0}) {
            const auto exact = test::exact_arc_derivatives(curve, t, 3);
            const double expected = norm(exact[2]);
            const Frame<3> found = frame(curve, t);
            BOOST_TEST(std::abs(*found.curvature / expected - 1) < 1e-12);
            BOOST_TEST(std::abs(*curvature_by_splitting(curve, t) / expected - 1) < 1e-11);
            BOOST_TEST(distance(*found.tangent, exact[1]) < 1e-13);
            BOOST_TEST(distance(*found.normal, exact[2] / expected) < 1e-12);
            const double torsion = dot(cross(exact[1], exact[2]), exact[3]) / (expected * expected);
            BOOST_TEST(std::abs(*found.torsion / torsion - 1) < 1e-9);
        }
        BOOST_TEST(std::abs(*end_curvature(curve, End::end) / *curvature(curve, 3) - 1) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(a_circle_has_its_own_centre_and_a_sign) {
    const Path2 circle = circular_arc({3, 4}, 2, {0, turn});
    BOOST_TEST(distance(*frame(circle, 1).centre, {3, 4}) < 1e-14);
    BOOST_TEST(std::abs(*frame(circle, 1).signed_curvature - 0.5) < 1e-15);
    BOOST_TEST(std::abs(*frame(reverse(circle), turn).signed_curvature + 0.5) < 1e-15);
}

BOOST_AUTO_TEST_CASE(coincident_control_points_give_limits) {
    for (const test::Placement& place : test::placements) {
        const Curve2 unbounded = transform(Curve2({{0, 0}, {4, 3}, {8, 0}, {8, 0}}), place);
        BOOST_TEST(distance(*frame(unbounded, 1).tangent, {0.8, -0.6}) < 1e-14);
        BOOST_TEST(!curvature(unbounded, 1));
        BOOST_TEST(!end_curvature(unbounded, End::end));

        const Curve2 straight = transform(Curve2({{1, 1}, {1, 1}, {7, 9}, {7, 9}}), place);
        for (const double t : {0.0, 0.4, 1.0}) {
            BOOST_TEST(distance(*frame(straight, t).tangent, {0.6, 0.8}) < 1e-14);
            BOOST_TEST(*curvature(straight, t) == 0);
            BOOST_TEST(!frame(straight, t).normal);
        }

        // (t², t⁴) is the parabola y = x², which has curvature 2 at its vertex.
        const Curve2 finite =
            transform(Curve2({{0, 0}, {0, 0}, {1.0 / 6, 0}, {0.5, 0}, {1, 1}}), place);
        BOOST_TEST(std::abs(*frame(finite, 0).signed_curvature * place.scale - 2) < 1e-8);
    }
    BOOST_TEST(!frame(Curve2({{1, 1}, {1, 1}}), 0.5).tangent);
}

BOOST_AUTO_TEST_CASE(a_handle_of_a_few_ulps_is_retracted) {
    const Curve2 given({{40, 40}, {40.0000000000001, 40.0000000000001}, {90, 40}, {90, 0}});
    BOOST_TEST(*continuity(Curve2({{0, 0}, {40, 40}}), given).geometric == 0);
    test::Random random(3);
    for (int trial = 0; trial < 40; ++trial) {
        const test::Placement place = test::placements.at(trial % 4);
        const Point2 start = place(Point2{40, 40});
        const Point2 nudged = start + 4e-17 * start[0] * random.point<2>();
        const Curve2 in({place(Point2{0, 0}), start});
        const Curve2 corner({start, nudged, place(Point2{90, 40}), place(Point2{90, 0})});
        BOOST_TEST(std::abs(*continuity(in, corner).angle - turn / 8) < 1e-9);
        BOOST_TEST((!curvature(corner, 0) && !end_curvature(reverse(corner), End::end)));
        check_places(places(corner, FeatureKind::stationary), {0});
        const Curve2 onward({start, nudged, place(Point2{70, 70}), place(Point2{90, 90})});
        BOOST_TEST(*continuity(in, onward).geometric == 3);
        BOOST_TEST(*curvature(onward, 0) == 0);
    }
}

BOOST_AUTO_TEST_CASE(huge_curvatures_agree_with_the_reference) {
    const auto check_at = [](const auto& curve, double t) {
        const double expected = norm(test::exact_arc_derivatives(curve, t, 2)[2]);
        double batch = 0;
        curvatures(curve, {&t, 1}, {&batch, 1});
        for (const double found : {*curvature(curve, t), *frame(curve, t).curvature,
                                   *curvature_by_splitting(curve, t), std::abs(batch)}) {
            BOOST_TEST(std::abs(found / expected - 1) < 1e-5, found << " at " << t);
        }
    };
    const Curve2 retracted({{0, 0}, {0, 0}, {30, 0}, {30, 20}});
    BOOST_TEST(std::abs(*curvature(retracted, 1e-8) - 185185.2) < 0.1);
    for (const test::Placement& place : test::placements) {
        for (const double away : {1e-10, 1e-8, 1e-6, 1e-4}) {
            const Curve2 own = transform(retracted, place);
            check_at(own, away);
            check_at(reverse(reweight(own, 2).curve), 1 - away);
            check_at(transform(own, tilted), away);
            check_at(transform(test::cusp, place), 0.5 + away);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_near_cusp_has_its_tip_among_the_features) {
    const auto has_tip = [](const auto& shape, double t) {
        return std::ranges::any_of(features(shape), [&](const auto& own) {
            return std::abs(own.t - t) < 2e-6 &&
                   (own.kind == FeatureKind::cusp || own.kind == FeatureKind::curvature_extremum);
        });
    };
    for (const test::Placement& place : test::placements) {
        for (int digits = 4; digits <= 14; ++digits) {
            BOOST_TEST_INFO_SCOPE(digits << " digits at " << place.scale << ", " << place.shift);
            const double off = std::pow(-0.1, digits);
            const Curve2 curve = transform(Curve2({{0, 0}, {30, 30}, {off, 30}, {30, 0}}), place);
            BOOST_TEST(has_tip(curve, 0.5));
            BOOST_TEST(has_tip(transform(curve, tilted), 0.5));
            BOOST_TEST(has_tip(elevate(trim(curve, {0.1, 0.8}), 4), 0.5));
            BOOST_TEST(has_tip(reweight(curve, 2).curve, 1.0 / 3));
            BOOST_TEST(has_tip(Path2(split_at(curve, {0.5})), 0.5));
        }
    }
    // The curvature goes as (h² - w) / |h|³ beside the tip, with inflections at h² = w = 1e-7 /
    // 480.
    const Curve2 near({{0, 0}, {30, 30}, {1e-7, 30}, {30, 0}});
    const double h = std::sqrt(1e-7 / 480);
    check_places(places(near, FeatureKind::inflection), {0.5 - h, 0.5 + h});
    check_places(places(near, FeatureKind::curvature_extremum),
                 {0.5 - std::sqrt(3) * h, 0.5, 0.5 + std::sqrt(3) * h}, 1e-8);
}

BOOST_AUTO_TEST_CASE(a_cusp_is_told_from_a_stationary_point) {
    const Curve2 cusp({{0, 0}, {10, 10}, {0, 10}, {10, 0}});
    const Curve2 pause({{-1, -1}, {1, 1}, {-1, -1}, {1, 1}});
    for (const test::Placement& place : test::placements) {
        const Curve2 own = transform(cusp, place);
        const auto [left, right] = split(own, 0.5);
        for (const Path2& path :
             {Path2(own), Path2(elevate(trim(own, {0.1, 0.8}), 4)), Path2({left, right})}) {
            check_places(places(path, FeatureKind::cusp), {0.5});
            check_places(places(transform(path, tilted), FeatureKind::cusp), {0.5});
            check_places(places(path, FeatureKind::stationary), {});
            check_places(places(path, FeatureKind::inflection), {});
        }
        check_places(places(reweight(own, 2).curve, FeatureKind::cusp), {1.0 / 3});
        BOOST_TEST(features(own).size() == 1U);
        BOOST_TEST(!frame(own, 0.5).curvature);
        const Curve2 paused = trim(transform(pause, place), {0.2, 0.9});
        check_places(places(paused, FeatureKind::stationary), {0.5});
        BOOST_TEST(features(paused).size() == 1U);
    }
    check_places(places(Curve2({{0, 0}, {10, 10}, {0.001, 10}, {10, 0}}), FeatureKind::cusp), {});
    check_places(places(Curve2({{0, 0}, {4, 3}, {8, 0}, {8, 0}}), FeatureKind::stationary), {1});
}

BOOST_AUTO_TEST_CASE(inflections_are_found_in_space_and_at_joints) {
    const Curve2 wave({{0, 0}, {1, 2}, {2, -2}, {3, 0}});
    const auto [left, right] = split(wave, 0.5);
    for (const Path2& path :
         {Path2(wave), Path2({left, right}), Path2(elevate(trim(wave, {0, 0.9}), 9))}) {
        check_places(places(path, FeatureKind::inflection), {0.5});
        check_places(places(transform(path, tilted), FeatureKind::inflection), {0.5});
        BOOST_TEST(places(transform(path, tilted), FeatureKind::curvature_extremum).size() == 2U);
    }
    check_places(
        places(Curve3({{0, 0, 0}, {1, 2, 0}, {2, -2, 1}, {3, 0, 0}}), FeatureKind::inflection), {});
}

BOOST_AUTO_TEST_CASE(an_ellipse_has_four_vertices_and_a_circle_none) {
    for (const test::Placement& place : test::placements) {
        for (const double start : {0.0, 0.4}) {
            const Path2 ellipse =
                transform(elliptic_arc<2>({0, 0}, {12, 0}, {0, 5}, {start, start + turn}), place);
            BOOST_TEST(features(ellipse).size() == 4U);
            BOOST_TEST(features(transform(ellipse, tilted)).size() == 4U);
        }
        const Path2 circle = transform(circular_arc({1, 2}, 3, {0, turn}), place);
        BOOST_TEST(features(circle).empty());
        BOOST_TEST(features(elevate(transform(circle, tilted), 3)).empty());
    }
}

BOOST_AUTO_TEST_CASE(extrema_match_dense_sampling) {
    test::Random random(2);
    for (const int degree : {3, 4, 7, 10, 25, 60}) {
        BOOST_TEST_CONTEXT("degree " << degree) {
            const Curve2 plane = random.curve<2>(degree, degree % 2 == 0);
            const Curve3 space = random.curve<3>(degree, degree % 2 == 1);
            check_places(places(plane, FeatureKind::curvature_extremum), sampled_extrema(plane),
                         3e-4);
            check_places(places(space, FeatureKind::curvature_extremum), sampled_extrema(space),
                         3e-4);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
