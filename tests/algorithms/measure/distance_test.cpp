#include <bezkit/arcs.hpp>
#include <bezkit/conic.hpp>
#include <bezkit/distance.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/reduce.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/simplify.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "support/brute_force.hpp"
#include "support/curves.hpp"
#include "support/sampling.hpp"

using namespace bezkit;
using namespace bezkit::test;

BOOST_AUTO_TEST_SUITE(distances)

namespace {

/// Both distances are right to their errors, which are at most `error`.
template <std::size_t Dim>
void check_distances(const Path<Dim>& a, const Path<Dim>& b, double least, double greatest,
                     double error = 1e-9) {
    for (const auto& [first, second] : {std::pair(a, b), std::pair(b, a)}) {
        const Separation<Dim> near = least_distance<Dim>({first}, {second});
        const Separation<Dim> far = greatest_distance<Dim>({first}, {second});
        BOOST_TEST(std::abs(near.distance - least) <= (least == 0 ? 0 : near.error));
        BOOST_TEST(std::abs(far.distance - greatest) <= (greatest == 0 ? 0 : far.error));
        BOOST_TEST(near.error <= error);
        BOOST_TEST(far.error <= error);
    }
}

Path3 ring(double radius, double z, double start) {
    return elliptic_arc<3>({0, 0, z}, {radius, 0, 0}, {0, radius, 0},
                           {start, start + 2 * std::numbers::pi});
}

template <std::size_t Dim>
Path<Dim> cut_up(const Path<Dim>& path, int count) {
    std::vector<Curve<Dim>> parts;
    for (const Curve<Dim>& segment : path.segments()) {
        const auto at = [&](int i) { return segment.interval().at(1.0 * i / count); };
        for (int i = 0; i < count; ++i) parts.push_back(trim(segment, {at(i), at(i + 1)}));
    }
    return Path<Dim>(std::move(parts));
}

/// Every other curve has its points on a small grid, where cusps and overlaps are common.
template <std::size_t Dim>
Curve<Dim> awkward_curve(Random& random, int i) {
    return transform(random.curve<Dim>(i % 7, i % 3 == 0, {2, 5}), [&](Point<Dim> point) {
        if (i % 2 == 0) return point;
        for (double& value : point.coordinates) value = 70 * std::round(value / 70);
        return point;
    });
}

template <std::size_t Dim>
void check_against_brute_force(unsigned seed) {
    Random random(seed);
    for (int i = 0; i < 10; ++i) {
        const std::array curves{awkward_curve<Dim>(random, i), awkward_curve<Dim>(random, i + 4)};
        const Path<Dim> a(curves[0]);
        const Path<Dim> b(curves[1]);
        const Separation<Dim> near = least_distance<Dim>({a}, {b});
        const Separation<Dim> far = greatest_distance<Dim>({a}, {b});
        for (const Separation<Dim>& found : {near, far}) {
            BOOST_TEST(found.error < 1e-9);
            BOOST_TEST(std::abs(distance(a(found.t[0]), b(found.t[1])) - found.distance) < 1e-11);
            BOOST_TEST(distance(a(found.t[0]), found.points[0]) < 1e-11);
        }
        const long double attained = std::max(brute_force_distance(curves[0], far.points[1]),
                                              brute_force_distance(curves[1], far.points[0]));
        BOOST_TEST(std::abs(attained - far.distance) < 1e-9);
        // Against a single point, no sample is ruled out, and sampling takes seconds.
        if (extent(a) > 0 && extent(b) > 0)
            BOOST_TEST(sampled_distance(a, b) <= far.distance + 1e-9);
        double least = HUGE_VAL;
        for (int j = 0; j <= 300; ++j) {
            for (int k = 0; k <= 300; ++k) {
                least = std::min(least, distance(a(2 + j / 100.0), b(2 + k / 100.0)));
            }
        }
        BOOST_TEST(least >= near.distance - near.error);
    }
}

}  // namespace

BOOST_AUTO_TEST_CASE(smooth_extremes_and_their_places_have_all_digits) {
    // y = x² and the line y = x - 1 are nearest at x = 1/2.
    const Path2 parabola = parabolic_arc<2>({0, 0}, {0, 1}, {1, 0}, {-1, 1.7});
    const Path2 below(Curve2({{-3, -4}, {4, 3}}));
    const Separation<2> near = least_distance<2>({parabola}, {Path2(Curve2({{50, 0}})), below});
    BOOST_TEST(std::abs(near.distance - 0.75 / std::sqrt(2)) < 1e-15);
    BOOST_TEST((near.paths[0] == 0 && near.paths[1] == 1));
    BOOST_TEST(distance(near.points[0], {0.5, 0.25}) < 1e-13);

    // y = 3 t (1 - t)² is highest at t = 1/3.
    const Path2 hump(Curve2({{0, 0}, {1, 1}, {2, 0}, {3, 0}}));
    const Separation<2> far = greatest_distance<2>({Path2(Curve2({{0, 0}, {3, 0}}))}, {hump});
    BOOST_TEST(std::abs(far.distance - 4.0 / 9) < 1e-15);
    BOOST_TEST(std::abs(far.t[1] - 1.0 / 3) < 1e-13);
}

BOOST_AUTO_TEST_CASE(the_greatest_may_lie_between_two_paths_that_are_equally_near) {
    const Path2 rail(Curve2({{0, 0}, {10, 0}}));
    const std::vector ends{trim(rail, {0, 0.1}), trim(rail, {0.77, 1})};
    const Separation<2> far = greatest_distance<2>(ends, {rail});
    BOOST_TEST(std::abs(far.distance - 3.35) <= far.error);
    BOOST_TEST(far.error < 1e-10);
}

BOOST_AUTO_TEST_CASE(curves_that_cross_or_touch_have_no_distance) {
    check_distances(Path2(Curve2({{0, 0}, {7, 0}})), Path2(Curve2({{1, -1}, {1, 2}})), 0, 6);
    check_distances(circular_arc({0, 0}, 5, {0.3, 3}), Path2(Curve2({{0, 5}})), 0,
                    distance(Point2{0, 5}, {5 * std::cos(3), 5 * std::sin(3)}));
    const Path3 inside = transform(ring(2, 0, 1), [](Point3 p) { return p + Point3{3, 0, 0}; });
    check_distances(ring(5, 0, 2), inside, 0, 6);
}

BOOST_AUTO_TEST_CASE(constant_distances_are_proven_at_any_scale_and_place) {
    for (const Placement& placement : placements) {
        const auto check = [&](const Path3& a, const Path3& b, double least, double greatest) {
            check_distances(transform(a, placement), transform(b, placement),
                            least * placement.scale, greatest * placement.scale,
                            1e-9 * placement.scale + 1e-14 * placement.shift);
        };
        check(ring(50, 0, 0), reverse(ring(45, 0, 1)), 5, 5);
        check(ring(50, 0, 0), ring(50 + 1e-6, 0, 1), 1e-6, 1e-6);
        check(ring(10, 0, 0), ring(13, 4, 1), 5, 5);
        check(ring(12, 0, 0), Path3(Curve3({{0, 0, 0}})), 12, 12);
        check(ring(12, 0, 0), Path3(Curve3({{0, 0, -1}, {0, 0, 5}})), 12, 13);
        check(Path3(Curve3({{0, 0, 0}, {30, 40, 0}})),
              Path3(Curve3({{4, -3, 0}, {10, 5, 0}, {34, 37, 0}})), 5, 5);
    }
    check_distances(cut_up(ring(50, 0, 0), 100), cut_up(ring(49, 0, 1), 171), 1, 1);
}

BOOST_AUTO_TEST_CASE(the_same_curve_in_another_form_has_no_distance) {
    Random random(3);
    check_distances(cut_up(ring(50, 0, 0), 100), reverse(cut_up(ring(50, 0, 1), 171)), 0, 0);
    for (int i = 1; i < 14; ++i) {
        const Curve2 curve = awkward_curve<2>(random, i);
        check_distances(Path2(curve), reverse(cut_up(Path2(reweight(elevate(curve), 3).curve), 3)),
                        0, 0);
    }
}

BOOST_AUTO_TEST_CASE(random_and_degenerate_curves_agree_with_brute_force) {
    check_against_brute_force<2>(5);
    check_against_brute_force<3>(6);
}

BOOST_AUTO_TEST_CASE(the_greatest_never_passes_a_reported_deviation) {
    Random random(7);
    for (int i = 0; i < 42; ++i) {
        const Placement& placement = placements[i / 2 % 4];
        const Path2 source(transform(awkward_curve<2>(random, i), placement));
        const double tolerance = 0.01 * placement.scale;
        for (const auto& [path, deviation] :
             {reduce(source, {1 + i % 3, true}, tolerance), to_arcs(source, tolerance),
              simplify(cut_up(source, 20), tolerance)}) {
            BOOST_TEST(greatest_distance<2>({source}, {path}).distance <= deviation);
        }
    }
}

BOOST_AUTO_TEST_CASE(extreme_weights_and_coordinates_lose_nothing) {
    const Path2 corner(Curve2({{0, 0}, {1, 1}, {2, 0}}, {1, 1e9, 1}));
    check_distances(corner, Path2(Curve2({{0, 0}, {2, 0}})), 0, 1e9 / (1e9 + 1));
    for (const double scale : {1e-200, 1e200}) {
        const Placement placement{scale, 0};
        check_distances(transform(ring(1, 0, 0), placement), transform(ring(2, 0, 1), placement),
                        scale, scale, 1e-9 * scale);
    }
}

BOOST_AUTO_TEST_CASE(a_tolerance_bounds_the_error_and_bad_input_is_refused) {
    const std::vector a{Path3(Random(8).curve<3>(5))};
    const std::vector b{ring(150, 0, 0)};
    for (const auto measure : {least_distance<3>, greatest_distance<3>}) {
        const Separation<3> rough = measure(a, b, 0.5);
        BOOST_TEST(rough.error <= 0.5);
        BOOST_TEST(std::abs(rough.distance - measure(a, b, {}).distance) <= rough.error);
        BOOST_CHECK_THROW(measure(a, {}, {}), InvalidArgument);
        BOOST_CHECK_THROW(measure(a, b, 0), InvalidArgument);
        BOOST_CHECK_THROW(measure(a, b, std::nan("")), InvalidArgument);
    }
}

BOOST_AUTO_TEST_SUITE_END()
