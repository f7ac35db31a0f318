#include <bezkit/elevate.hpp>
#include <bezkit/hodograph.hpp>
#include <bezkit/rational.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/curves.hpp"
#include "support/exact.hpp"

using namespace bezkit;

namespace {

double farthest(std::span<const Point3> a, std::span<const Point3> b) {
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i) largest = std::max(largest, distance(a[i], b[i]));
    return largest;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(editing)

BOOST_AUTO_TEST_CASE(splits_and_elevations_are_right_to_the_last_digits) {
    test::Random random(1);
    for (const int degree : {1, 2, 3, 10, 25, 100}) {
        for (int trial = 0; trial < 8; ++trial) {
            const Curve3 curve = random.curve<3>(degree, trial % 2 == 1, {3, 10});
            const double t = random.uniform(3, 10);
            const double allowed = 2e-15 * extent(curve);
            const auto [left, right] = split(curve, t);
            const std::vector<Point3> exact = test::exact_split(curve, t);
            BOOST_TEST(farthest(left.points(), exact) <= allowed);
            BOOST_TEST(farthest(right.points(), std::span(exact).subspan(degree)) <= allowed);
            BOOST_TEST(left.end() == right.start());
            const int by = 1 + trial / 2 * 7;
            BOOST_TEST(farthest(elevate(curve, by).points(), test::exact_elevation(curve, by)) <=
                       allowed);
        }
    }
}

BOOST_AUTO_TEST_CASE(parts_and_elevations_keep_the_point_at_each_parameter) {
    test::Random random(2);
    for (int trial = 0; trial < 30; ++trial) {
        const Path2 path =
            Path2::chain({random.curve<2>(trial % 7, trial % 2 == 1), random.curve<2>(3)});
        const std::vector<Path2> parts = split_at(path, {1.5, 0.25, 1, 0.25});
        BOOST_TEST_REQUIRE(parts.size() == 4U);
        for (const Path2& part : parts) {
            const double t = part.interval().at(random.uniform());
            BOOST_TEST(distance(part(t), path(t)) < 1e-12);
            BOOST_TEST(distance(elevate_to(path, 9)(t), path(t)) < 1e-12);
            BOOST_TEST(distance(reverse(path)(2 - t), path(t)) < 1e-12);
        }
        BOOST_TEST(distance(trim(path, {0.5, 1.25})(1.125), path(1.125)) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(wrong_parameters_and_degrees_are_refused) {
    const Curve2 line({{0, 0}, {1, 1}});
    for (const double t : {0.0, 1.0, -1.0, double{NAN}})
        BOOST_CHECK_THROW(split(line, t), InvalidArgument);
    BOOST_CHECK_THROW(trim(line, {0.5, 0.5}), InvalidArgument);
    BOOST_CHECK_THROW(trim(line, {0.5, 2}), InvalidArgument);
    BOOST_CHECK_THROW(elevate(line, -1), InvalidArgument);
    BOOST_CHECK_THROW(elevate(line, max_degree), InvalidArgument);
    BOOST_CHECK_THROW(reweight(line, 0), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(the_triangle_matches_exact_fractions) {
    const auto rows = de_casteljau(Curve2({{0, 0}, {1, 2}, {3, 2}, {4, 0}}), 0.5);
    BOOST_TEST_REQUIRE(rows.size() == 4U);
    BOOST_CHECK(rows[1] == Curve2({{0.5, 1}, {2, 2}, {3.5, 1}}));
    BOOST_CHECK(rows[2] == Curve2({{1.25, 1.5}, {2.75, 1.5}}));
    BOOST_TEST(rows[3].start() == (Point2{2, 1.5}));
}

BOOST_AUTO_TEST_CASE(the_elevated_polygon_converges_to_the_curve) {
    const Curve3 curve = test::Random(3).curve<3>(5);
    const auto gap = [&](int degree) {
        std::vector<Point3> on_curve;
        for (int i = 0; i <= degree; ++i) on_curve.push_back(curve(1.0 * i / degree));
        return farthest(elevate_to(curve, degree).points(), on_curve);
    };
    for (const int degree : {25, 50, 100, 200}) BOOST_TEST(gap(2 * degree) < 0.55 * gap(degree));
}

BOOST_AUTO_TEST_CASE(the_hodograph_is_the_derivative) {
    test::Random random(4);
    for (int trial = 0; trial < 40; ++trial) {
        const int degree = 1 + trial / 4;
        const Curve3 curve = transform(random.curve<3>(degree, trial % 2 == 1, {-1, 2}),
                                       test::placements.at(trial % 4));
        const double t = random.uniform(-1, 2);
        const auto exact = test::exact_derivatives(curve, t, 3);
        for (int order = 1; order <= 3; ++order) {
            const Curve3 derived = hodograph(curve, order);
            BOOST_TEST(derived.degree() ==
                       (curve.is_rational() ? (order + 1) * degree : std::max(degree - order, 0)));
            BOOST_TEST(distance(derived(t), exact[order]) <=
                       1e-14 * (norm(exact[order]) + extent(derived)));
        }
    }
    BOOST_CHECK_THROW(hodograph(random.curve<2>(200, true), 2), Undefined);
}

BOOST_AUTO_TEST_CASE(reweighting_keeps_the_shape) {
    test::Random random(5);
    for (int trial = 0; trial < 30; ++trial) {
        const Curve3 curve = random.curve<3>(1 + trial % 9, trial % 2 == 1, {2, 6});
        const double t = random.uniform(2, 6);
        for (const auto& other :
             {reweight(curve, random.uniform(0.3, 3)), balance(curve), standardise(curve)}) {
            BOOST_TEST(distance(other.curve(t), curve(other.to_original(t))) < 2e-12);
            BOOST_TEST(distance(other.curve(other.from_original(t)), curve(t)) < 2e-12);
        }
        const Curve3 standard = standardise(curve).curve;
        BOOST_TEST((standard.weight(0) == 1 && standard.weight(standard.degree()) == 1));
        const Curve3 balanced = balance(curve).curve;
        for (const double nudge : {0.99, 1.01}) {
            BOOST_TEST(weight_ratio(balanced) <= weight_ratio(reweight(balanced, nudge).curve));
        }
        BOOST_TEST(distance(with_interval(Path3(curve), {0, 8})(2 * (t - 2)), curve(t)) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(the_least_weight_ratio_matches_its_closed_form) {
    const auto [curve, factor] = balance(Curve2({{0, 0}, {1, 2}, {3, 2}, {4, 0}}, {8, 2, 3, 1}));
    BOOST_TEST(std::abs(weight_ratio(curve) - std::sqrt(6)) < 2e-15);
    BOOST_TEST(std::abs(factor - std::sqrt(8.0 / 3)) < 2e-15);
}

BOOST_AUTO_TEST_CASE(lifting_and_projecting_undo_each_other) {
    const Curve2 curve({{1, 2}, {3, 4}, {5, 0}}, {1, 0.5, 4}, {0, 2});
    BOOST_CHECK(to_homogeneous(curve) ==
                (std::vector<Point3>{{1, 2, 1}, {1.5, 2, 0.5}, {20, 0, 4}}));
    BOOST_CHECK(from_homogeneous(to_homogeneous(curve), {0, 2}) == curve);
    BOOST_CHECK_THROW(from_homogeneous(std::vector<Point3>{{1, 1, 1}, {1, 1, 0}}), InvalidCurve);
}

BOOST_AUTO_TEST_CASE(the_perspective_image_is_exact_or_refused) {
    // The second has a control point behind the eye, though the curve itself stays in front.
    for (const double z : {2.0, -0.5}) {
        for (const double side : {1.0, -1.0}) {
            const Curve3 curve({{0, 1, side}, {1, 2, side * z}, {3, 2, side * 3}, {4, 0, side}},
                               {1, 2, 1, 3});
            const Path2 image = perspective(curve);
            for (const double t : {0.0, 0.2, 0.5, 0.9}) {
                BOOST_TEST(distance(image(t), with_dimension<2>(curve(t)) / curve(t)[2]) < 1e-14);
            }
        }
    }
    BOOST_CHECK_THROW(perspective(Curve3({{0, 0, 1}, {1, 1, -1}})), Undefined);
    BOOST_CHECK_THROW(perspective(Curve3({{0, 0, 1}, {1, 1, -1}, {2, 0, 1}})), Undefined);
}

BOOST_AUTO_TEST_SUITE_END()
