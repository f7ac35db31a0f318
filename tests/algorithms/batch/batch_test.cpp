#include <bezkit/batch.hpp>
#include <bezkit/curvature.hpp>

#include "support/curves.hpp"
#include "support/exact.hpp"
#include "support/simd.hpp"

using namespace bezkit;

namespace {

/// One more than was asked for comes back, to show that nothing is written past the end.
constexpr double untouched = -12345;

template <class Shape>
auto batch_points(const Shape& shape, std::span<const double> t) {
    std::array<std::vector<double>, 3> out;
    out.fill(std::vector(t.size() + 1, untouched));
    const auto column = [&](int k) { return std::span(out[k]).first(t.size()); };
    if constexpr (Shape::dimension == 2) {
        evaluate(shape, t, column(0), column(1));
    } else {
        evaluate(shape, t, column(0), column(1), column(2));
    }
    BOOST_TEST(
        (out[0].back() == untouched && out[1].back() == untouched && out[2].back() == untouched));
    std::vector<Point<Shape::dimension>> points;
    for (std::size_t i = 0; i < t.size(); ++i) {
        points.push_back(with_dimension<Shape::dimension>(Point3{out[0][i], out[1][i], out[2][i]}));
    }
    return points;
}

template <std::size_t Dim>
std::vector<double> batch_curvatures(const Curve<Dim>& curve, const std::vector<double>& t) {
    std::vector<double> result(t.size());
    curvatures(curve, t, result);
    return result;
}

/// Sorted from end to end, and then in any order. The count fills no vector.
std::vector<double> parameters(Interval interval, test::Random& random) {
    std::vector<double> t;
    for (int i = 0; i <= 24; ++i) t.push_back(interval.at(i / 24.0));
    for (int i = 0; i < 12; ++i) t.push_back(interval.at(random.uniform()));
    return t;
}

template <std::size_t Dim>
void check_points(const Curve<Dim>& curve, const std::vector<double>& t) {
    std::vector<Point<Dim>> exact;
    exact.reserve(t.size());
    for (const double one : t) exact.push_back(test::exact_point(curve, one));
    const double allowed =
        3e-16 * ((2 + std::sqrt(curve.degree())) * extent(curve) + norm(curve.start()));
    test::on_every_simd_target([&] {
        const std::vector<Point<Dim>> points = batch_points(curve, t);
        for (std::size_t i = 0; i < t.size(); ++i)
            BOOST_TEST(distance(points[i], exact[i]) <= allowed);
        BOOST_TEST(points[0] == curve.start());
        BOOST_TEST(points[24] == curve.end());
    });
}

template <std::size_t Dim>
void check_curvatures(const Curve<Dim>& curve, const std::vector<double>& t) {
    std::vector<double> exact;
    for (const double one : t) {
        const auto d = test::exact_derivatives(curve, one, 2);
        const Point3 turn = cross(with_dimension<3>(d[1]), with_dimension<3>(d[2]));
        exact.push_back((Dim == 2 ? turn[2] : norm(turn)) / std::pow(norm(d[1]), 3));
    }
    test::on_every_simd_target([&] {
        const std::vector<double> found = batch_curvatures(curve, t);
        for (std::size_t i = 0; i < t.size(); ++i) {
            BOOST_TEST(std::abs(found[i] - exact[i]) <=
                       1e-11 * (std::abs(exact[i]) + 1 / extent(curve)));
        }
    });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(batches)

BOOST_AUTO_TEST_CASE(points_and_curvatures_are_right_on_every_target) {
    test::Random random(91);
    for (const int degree : {0, 1, 2, 3, 4, 10, 25}) {
        for (int i = 0; i < 8; ++i) {
            const test::Placement place = test::placements[i / 2];
            const Curve3 space = transform(random.curve<3>(degree, i % 2 == 0, {-2, 5}), place);
            const Curve2 plane = transform(random.curve<2>(degree, i % 2 == 0), place);
            check_points(space, parameters(space.interval(), random));
            check_points(plane, parameters(plane.interval(), random));
            if (degree == 0) continue;
            check_curvatures(space, parameters(space.interval(), random));
            check_curvatures(plane, parameters(plane.interval(), random));
        }
    }
    check_points(random.curve<3>(200), parameters({}, random));
    check_curvatures(random.curve<2>(200, true), parameters({}, random));
}

BOOST_AUTO_TEST_CASE(any_count_and_parameters_outside_the_interval) {
    test::Random random(92);
    for (const Curve3& curve : {random.curve<3>(3), random.curve<3>(6)}) {
        std::vector<double> t;
        for (int count = 0; count <= 20; t.push_back(random.uniform(-3, 4)), ++count) {
            test::on_every_simd_target([&] {
                const std::vector<Point3> points = batch_points(curve, t);
                for (int i = 0; i < count; ++i) {
                    BOOST_TEST(distance(points[i], curve(t[i])) < 1e-13 * norm(curve(t[i])));
                }
            });
        }
    }
    std::vector<double> two(2);
    std::vector<double> three(3);
    BOOST_CHECK_THROW(evaluate(random.curve<2>(3), two, two, three), InvalidArgument);
    BOOST_CHECK_THROW(curvatures(random.curve<2>(3), two, three), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(a_joint_belongs_to_the_later_segment) {
    test::Random random(93);
    const Path2 path =
        Path2::chain({random.curve<2>(3), random.curve<2>(5, true), random.curve<2>(1)});
    std::vector<double> t = parameters(path.interval(), random);
    t.insert(t.end(), {-0.5, 3.5});
    test::on_every_simd_target([&] {
        const std::vector<Point2> points = batch_points(path, t);
        for (std::size_t i = 0; i < t.size(); ++i)
            BOOST_TEST(distance(points[i], path(t[i])) < 1e-12);
    });
}

BOOST_AUTO_TEST_CASE(curvature_is_the_limit_where_the_speed_vanishes) {
    test::on_every_simd_target([] {
        BOOST_TEST(batch_curvatures(Curve2({{0, 0}, {4, 3}, {8, 0}, {8, 0}}), {0.5, 1})[1] ==
                   HUGE_VAL);
        BOOST_TEST(batch_curvatures(Curve2({{1, 1}, {1, 1}, {7, 9}, {7, 9}}), {0, 1}) ==
                   std::vector(2, 0.0));
        BOOST_TEST(batch_curvatures(Curve3({{1, 2, 3}, {1, 2, 3}}), {0.5})[0] == HUGE_VAL);
        // (t², t⁴) is the parabola y = x².
        const Curve2 parabola({{0, 0}, {0, 0}, {1.0 / 6, 0}, {0.5, 0}, {1, 1}});
        for (const double value : batch_curvatures(parabola, std::vector(9, 0.0))) {
            BOOST_TEST(std::abs(value - 2) < 1e-13);
        }
    });
}

BOOST_AUTO_TEST_SUITE_END()
