#include <bezkit/conic.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/path_index.hpp>

#include <numbers>

#include "support/brute_force.hpp"
#include "support/curves.hpp"
#include "support/simd.hpp"

using namespace bezkit;

namespace {

const Curve2 arch({{0, 0}, {1, 2}, {3, 2}, {4, 0}});

template <std::size_t Dim>
void check_nearest(const Curve<Dim>& curve, const Point<Dim>& target) {
    const long double best = test::brute_force_distance(curve, target);
    test::on_every_simd_target([&] {
        const Nearest<Dim> found = nearest(curve, target);
        BOOST_TEST(found.distance <= best + 1e-14 * extent(curve) + 1e-15 * norm(target));
        BOOST_TEST(found.point == curve(found.t));
        BOOST_TEST(found.distance == distance(found.point, target));
    });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(nearest_points)

BOOST_AUTO_TEST_CASE(an_end_beats_the_farthest_point) {
    for (const double size : {1.0, 1e-200, 1e200}) {
        const test::Placement place{size, 0};
        const Nearest<2> found = nearest(transform(arch, place), place(Point2{2, -10}));
        BOOST_TEST(found.t == 0);
        BOOST_TEST(std::abs(found.distance / size - std::sqrt(104)) < 1e-14);
    }
    BOOST_TEST(nearest(arch, {2.001, -10}).t == 1);
    BOOST_TEST(std::abs(nearest(arch, {2, 10}).t - 0.5) < 1e-15);
    BOOST_CHECK_THROW(nearest(arch, {NAN, 0}), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(ties_give_the_least_parameter) {
    for (const Point2 centre : {Point2{0, 0}, Point2{1e6, -3e5}}) {
        const Path2 circle = circular_arc(centre, 3, {1, 1 + 2 * std::numbers::pi});
        BOOST_TEST(nearest(circle, centre).t == 1);
        BOOST_TEST(nearest(elevate(circle, 20), centre).t == 1);
        BOOST_TEST(std::abs(nearest(circle, centre).distance - 3) < 1e-9);
    }
    BOOST_TEST(nearest(Curve2({{-2, 4}, {0, -4}, {2, 4}}), {0, 2}).t < 0.5);
    BOOST_TEST(nearest(Curve2({{1, 2}}, {}, {3, 4}), {1, 2}).t == 3);
    BOOST_TEST(nearest(Curve2({{1, 2}, {1, 2}, {1, 2}, {1, 2}}), {4, 6}).distance == 5);
}

BOOST_AUTO_TEST_CASE(a_point_on_the_curve_gets_its_parameter_back) {
    test::Random random(71);
    for (const int degree : {1, 2, 3, 10, 25}) {
        for (const double t : {0.0, 1e-9, 0.123, 0.5 - 1e-9, 0.5, 0.5 + 1e-9, 1 - 1e-9, 1.0}) {
            for (const bool rational : {false, true}) {
                const Curve3 curve = random.curve<3>(degree, rational);
                BOOST_TEST(std::abs(nearest(curve, curve(t)).t - t) < 1e-13);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(cusps_and_nearly_coincident_control_points) {
    test::Random random(72);
    const Curve2 cusp({{0, 0}, {10, 10}, {0, 10}, {10, 0}});
    for (double gap = 1; gap > 1e-17; gap /= 10) {
        const Curve2 crowded({{0, 0}, {gap, -gap}, {8 - gap, 3}, {8, 3}});
        for (const Curve2& curve : {cusp, crowded}) {
            check_nearest(curve, 0.1 * random.point<2>());
            for (const double t : {gap / 2, 0.5 + gap / 3}) {
                BOOST_TEST(nearest(curve, curve(t)).distance < 1e-13);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(never_worse_than_brute_force) {
    test::Random random(73);
    for (const int degree : {2, 3, 10, 25}) {
        for (int i = 0; i < 200; ++i) {
            const auto place = test::placements[i % test::placements.size()];
            check_nearest(transform(random.curve<3>(degree, i % 3 == 0), place),
                          place(random.point<3>()));
            check_nearest(random.curve<2>(degree, i % 3 == 1, {-2, 5}), random.point<2>());
        }
    }
    check_nearest(random.curve<3>(max_degree, true), Point3{1, 2, 3});
}

BOOST_AUTO_TEST_CASE(paths_count_both_sides_of_a_gap) {
    const Path2 path = Path2::chain(
        {Curve2({{0, 0}, {1, 0}}), Curve2({{3, 0}, {4, 0}}), Curve2({{4, 0}, {4, 1}})});
    BOOST_TEST(nearest(path, {1.5, 0}).point == (Point2{1, 0}));
    BOOST_TEST(nearest(path, {2.5, 0}).point == (Point2{3, 0}));
    BOOST_TEST(nearest(path, {5, -1}).t == 2);
    BOOST_TEST(nearest(path, {5, 0.25}).t == 2.25);
}

BOOST_AUTO_TEST_CASE(an_index_finds_the_nearest_of_many_paths) {
    test::Random random(74);
    std::vector<Path3> paths;
    for (int i = 0; i < 100; ++i) {
        const Point3 shift = 5 * random.point<3>();
        const Path3 path = Path3::chain({random.curve<3>(3), random.curve<3>(2, true)});
        paths.push_back(transform(path, [&](Point3 p) { return p + shift; }));
    }
    paths.insert(paths.begin() + 50, paths.back());
    const PathIndex<3> index(paths);
    for (int i = 0; i < 50; ++i) {
        const Point3 target = 7 * random.point<3>();
        double least = HUGE_VAL;
        for (const Path3& path : paths) least = std::min(least, nearest(path, target).distance);
        const auto [path, place] = index.nearest(target);
        BOOST_TEST(std::abs(place.distance - least) < 1e-12);
        BOOST_TEST(nearest(paths[path], place.point).distance < 1e-12);
    }
    BOOST_TEST(index.nearest(paths.back()(0.3)).path == 50);
    BOOST_CHECK_THROW(PathIndex<2>({}), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()
