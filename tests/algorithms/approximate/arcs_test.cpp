#include <bezkit/arcs.hpp>
#include <bezkit/conic.hpp>
#include <bezkit/continuity.hpp>
#include <bezkit/detail/circular_arc.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "support/curves.hpp"
#include "support/sampling.hpp"

using namespace bezkit;
using namespace bezkit::test;

BOOST_AUTO_TEST_SUITE(arcs)

namespace {

constexpr double whole_turn = 2 * std::numbers::pi;

template <std::size_t Dim>
auto circle_of(const Curve<Dim>& segment) {
    return detail::as_circular_arc(Path3(transform(segment, with_dimension<3, Dim>)));
}

template <std::size_t Dim>
bool is_tangent(const Curve<Dim>& first, const Curve<Dim>& second) {
    return continuity(first, second, 1, {.gap = 1e-12, .angle = 1e-6}).geometric == 1;
}

template <std::size_t Dim>
int count_corners(const Path<Dim>& path) {
    int corners = 0;
    for (std::size_t i = 1; i < path.segments().size(); ++i) {
        corners += is_tangent(path.segments()[i - 1], path.segments()[i]) ? 0 : 1;
    }
    return corners;
}

/// The arcs, with all that is promised of any result checked.
template <std::size_t Dim>
Path<Dim> checked_arcs(const Path<Dim>& source, double tolerance) {
    const auto [path, deviation] = to_arcs(source, tolerance);
    BOOST_TEST(deviation <= tolerance);
    BOOST_TEST(sampled_distance(source, path) <=
               deviation + 1e-4 * tolerance + 1e-14 * norm(source.start()));
    BOOST_TEST((path.interval() == source.interval()));
    BOOST_TEST((path.start() == source.start() && path.end() == source.end()));
    for (const Curve<Dim>& segment : path.segments()) {
        const auto arc = circle_of(segment);
        BOOST_TEST((segment.degree() == 1 || (arc && arc->sweep <= whole_turn / 3 + 1e-6)));
    }
    const Approximation<Dim> again = to_arcs(path, tolerance);
    BOOST_TEST((again.path == path && again.deviation == 0));
    return path;
}

}  // namespace

BOOST_AUTO_TEST_CASE(an_ellipse_takes_few_arcs_and_keeps_its_smooth_seam_anywhere) {
    const Path2 ellipse = elliptic_arc<2>({0, 0}, {40, 0}, {0, 15}, {0, whole_turn});
    for (const Placement& placement : placements) {
        const Path2 path = checked_arcs(transform(ellipse, placement), 0.01 * placement.scale);
        BOOST_TEST(path.segments().size() <= 32);
        BOOST_TEST(count_corners(path) == 0);
        BOOST_TEST(is_tangent(path.segments().back(), path.segments().front()));
    }
}

BOOST_AUTO_TEST_CASE(pieces_reach_across_smooth_joints_and_single_points) {
    const Curve2 wave({{0, 0}, {40, 40}, {60, -40}, {100, 0}});
    std::vector<Curve2> parts;
    parts.reserve(201);
    for (int i = 0; i < 200; ++i) parts.push_back(trim(wave, {i / 200.0, (i + 1) / 200.0}));
    parts.insert(parts.begin() + 50, Curve2({parts[50].start()}));
    const Path2 path = checked_arcs(Path2::chain(parts), 0.01);
    BOOST_TEST(path.segments().size() <= 20);
    BOOST_TEST(count_corners(path) == 0);
}

BOOST_AUTO_TEST_CASE(corners_gaps_and_cusps_stay_where_they_are) {
    const Path2 source = Path2::chain({Curve2({{0, 0}, {5, 9}, {10, 0}}),
                                       Curve2({{10, 0}, {10, 0}, {14, 9}, {20, 0}}),
                                       Curve2({{21, 0}, {31, 10}, {21, 10}, {31, 0}})});
    const Path2 path = checked_arcs(source, 0.001);
    BOOST_TEST(count_corners(path) == 3);
    BOOST_TEST((path(1) == Point2{10, 0} && path(2) == Point2{21, 0}));
    BOOST_TEST((trim(path, {0, 2}).end() == Point2{20, 0}));
    BOOST_TEST(distance(path(2.5), {26, 7.5}) < 1e-9);
}

BOOST_AUTO_TEST_CASE(lines_and_circles_stay_exact_in_any_form) {
    const Path2 circle = circular_arc({3, 4}, 5, {0, whole_turn});
    BOOST_TEST((to_arcs(circle, 1.0).path == circle));
    const std::vector<std::pair<Curve2, std::size_t>> forms{
        {Curve2({{1, 2}}), 1},
        {Curve2({{0, 0}, {1, 1}, {1, 1}, {7, 7}}), 1},
        {elevate(circle.segments()[0], 2), 1},
        {Curve2({{0, 0}, {5, 12}, {10, 0}}, {1, 2 * 5.0 / 13, 4}), 2},
        {Curve2({{1, 0}, {1, 2}, {-1, 2}, {-1, 0}}, {3, 1, 1, 3}), 2}};
    for (const auto& [curve, count] : forms) {
        BOOST_TEST(checked_arcs(Path2(curve), 0.01).segments().size() == count);
        BOOST_TEST(to_arcs(Path2(curve), 0.01).deviation == 0);
    }
}

BOOST_AUTO_TEST_CASE(a_nearly_straight_curve_gets_a_line_and_no_huge_radius) {
    for (const double bend : {1e-8, 1e-4, 1e-3, 1e-2}) {
        for (const double side : {-1, 1}) {
            const Path2 source =
                Path2::chain({Curve2({{-40, -bend}, {0, 0}}),
                              Curve2({{0, 0}, {40, bend}, {60, side * bend}, {100, 0}})});
            const Path2 path = checked_arcs(source, 0.01);
            BOOST_TEST(path.segments().size() <= 4);
            BOOST_TEST(count_corners(path) == 0);
            for (const Curve2& segment : path.segments()) {
                if (const auto arc = circle_of(segment)) BOOST_TEST(arc->radius < 3000);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_rounded_drawing_of_an_arc_gets_no_sliver) {
    const Path2 source(Curve2({{10, 0}, {10, 5.52285}, {5.52285, 10.00001}, {0, 10.00001}}));
    const Path2 path = checked_arcs(source, 0.01);
    for (const Curve2& segment : path.segments()) BOOST_TEST(extent(segment) > 5);
}

BOOST_AUTO_TEST_CASE(a_handle_that_is_all_but_retracted_may_point_anywhere) {
    for (const double length : {1e-14, 1e-11, 1e-8, 1e-5}) {
        for (const Point2& way : {Point2{-1, 0.02}, Point2{0, 1}}) {
            const Path2 source(
                Curve2({{30, 30}, Point2{30, 30} + length * way, {80, 30}, {100, 70}}));
            BOOST_TEST(checked_arcs(source, 0.1).segments().size() <= 12);
            BOOST_TEST(checked_arcs(reverse(source), 0.1).segments().size() <= 12);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_flat_curve_stays_in_its_tilted_plane) {
    const Path2 loop(Curve2({{0, 0}, {30, 20}, {-10, 20}, {20, 0}}));
    const Path3 path = checked_arcs(transform(loop,
                                              [](const Point2& p) {
                                                  return Point3{p[0], p[1], 2 * p[0] - p[1]};
                                              }),
                                    0.01);
    for (const Curve3& segment : path.segments()) {
        for (const Point3& p : segment.points()) BOOST_TEST(std::abs(dot(p, {2, -1, -1})) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(random_curves_hold_the_bound_and_are_smooth) {
    Random random(14);
    for (const int degree : {2, 3, 4, 7, 20}) {
        const bool rational = degree % 2 == 0;
        BOOST_TEST(count_corners(checked_arcs(Path2(random.curve<2>(degree, rational)), 0.05)) ==
                   0);
        BOOST_TEST(count_corners(checked_arcs(Path3(random.curve<3>(degree, !rational)), 0.05)) ==
                   0);
    }
}

BOOST_AUTO_TEST_CASE(degenerate_curves_on_a_grid_hold_the_bound) {
    Random random(15);
    for (int i = 0; i < 24; ++i) {
        const Placement& placement = placements[i % 4];
        const Curve2 curve = transform(random.curve<2>(2 + i % 3), [&](const Point2& p) {
            return placement(Point2{std::round(p[0] / 70), std::round(p[1] / 70)});
        });
        checked_arcs(Path2(curve), 0.001 * placement.scale);
    }
}

BOOST_AUTO_TEST_CASE(what_cannot_be_proven_is_refused) {
    const Path2 arch(Curve2({{0, 0}, {1, 2}, {3, 2}, {4, 0}}));
    for (const double tolerance : {0.0, -1.0, 1e-15, HUGE_VAL, std::nan("")}) {
        BOOST_CHECK_THROW(to_arcs(arch, tolerance), InvalidArgument);
    }
    BOOST_CHECK_THROW(to_arcs(Path2(Random(1).curve<2>(max_degree)), 1), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()
