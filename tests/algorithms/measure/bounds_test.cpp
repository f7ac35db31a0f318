#include <bezkit/bounds.hpp>
#include <bezkit/conic.hpp>
#include <bezkit/elevate.hpp>

#include "support/brute_force.hpp"
#include "support/curves.hpp"
#include "support/simd.hpp"

using namespace bezkit;

namespace {

/// Never too small, and too large only by rounding.
template <std::size_t Dim>
void check_bounds(const Curve<Dim>& curve) {
    const Box<Dim> box = bounds(curve);
    for (std::size_t k = 0; k < Dim; ++k) {
        for (const int sign : {1, -1}) {
            const double face = sign > 0 ? box.min[k] : -box.max[k];
            const long double room = test::brute_force_least(curve, k, sign) - face;
            BOOST_TEST(room >= -1e-18 * (extent(curve) + std::abs(face)));
            BOOST_TEST(room <= 1e-14 * extent(curve) + 5e-16 * std::abs(face));
        }
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(boxes)

BOOST_AUTO_TEST_CASE(known_boxes) {
    const Curve2 curve({{0, 0}, {-3, -2}, {-1, -5}, {1, -3}});
    for (const double size : {1.0, 1e-200, 1e200}) {
        const Box2 box = bounds(transform(curve, test::Placement{size, 0}));
        BOOST_TEST(distance(box.min / size, {-1.5298221281347, -3.65956481005733}) < 2e-14);
        BOOST_TEST(box.max == (Point2{size, 0}));
    }
    const Box2 circle = bounds(circular_arc({5, 7}, 2, {0.3, 6.5}));
    BOOST_TEST(distance(circle.min, {3, 5}) < 2e-14);
    BOOST_TEST(distance(circle.max, {7, 9}) < 2e-14);
    BOOST_TEST((bounds(Curve2({{1, 2}})) == Box2{{1, 2}, {1, 2}}));
}

BOOST_AUTO_TEST_CASE(a_flat_curve_has_a_flat_box) {
    const Box3 box = bounds(Curve3({{0, 0, 0.1}, {1, 5, 0.1}, {2, -5, 0.1}, {3, 0, 0.1}}));
    BOOST_TEST(box.min[2] == 0.1);
    BOOST_TEST(box.max[2] == 0.1);
}

BOOST_AUTO_TEST_CASE(elevated_curves_whose_leading_coefficient_vanishes) {
    test::Random random(61);
    for (int i = 0; i < 20; ++i) {
        const Curve3 low = random.curve<3>(1 + i % 2, i % 4 == 3);
        for (const int by : {1, 2, 9}) check_bounds(elevate(low, by));
    }
    check_bounds(Curve2({{0, 0}, {1, 2}, {2, 2}, {3, 0}}));
    check_bounds(Curve2({{0, 0}, {10, 10}, {0, 10}, {10, 0}}));
    check_bounds(Curve2({{0, 1}, {1, -1}, {2, 1}, {3, -1}, {4, 1}}));
}

BOOST_AUTO_TEST_CASE(random_curves) {
    test::Random random(62);
    for (const int degree : {2, 3, 4, 10, 25}) {
        for (int i = 0; i < 24; ++i) {
            const auto place = test::placements[i % test::placements.size()];
            check_bounds(transform(random.curve<3>(degree, i % 3 == 0, {-2, 5}), place));
        }
    }
    check_bounds(random.curve<2>(200, true));
}

BOOST_AUTO_TEST_CASE(extreme_weights) {
    const std::vector<Point2> points{{1, 0}, {3, 4}, {0, 1}};
    for (const double weight : {1e-12, 1e-4, 1e4, 1e12}) {
        check_bounds(Curve2(points, {1, weight, 1}));
        check_bounds(elevate(Curve2(points, {1, weight, 1})));
    }
}

BOOST_AUTO_TEST_SUITE_END()
