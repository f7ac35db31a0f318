#include <bezkit/bernstein.hpp>
#include <bezkit/conic.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/evaluate.hpp>
#include <bezkit/intersect.hpp>
#include <bezkit/reduce.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/roots.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numbers>

#include "support/curves.hpp"
#include "support/samples.hpp"

using namespace bezkit;
using test::cusp;
using test::with_roots;
using enum Contact;
using std::numbers::pi;

namespace {

struct Expected {
    Contact kind;
    std::array<double, 2> t;
    std::array<double, 2> t_end = t;
};

template <std::size_t Dim>
void check(const std::vector<Intersection<Dim>>& found, const std::vector<Expected>& expected,
           double tolerance = 1e-11, int caller = __builtin_LINE()) {
    BOOST_TEST_INFO_SCOPE("called from line " << caller);
    BOOST_TEST(found.size() == expected.size());
    for (std::size_t i = 0; i < std::min(found.size(), expected.size()); ++i) {
        BOOST_TEST(static_cast<int>(found[i].kind) == static_cast<int>(expected[i].kind));
        for (std::size_t k = 0; k < 2; ++k) {
            BOOST_TEST(std::abs(found[i].t[k] - expected[i].t[k]) <= tolerance);
            BOOST_TEST(std::abs(found[i].t_end[k] - expected[i].t_end[k]) <= tolerance);
        }
    }
}

Curve2 line(Point2 from, Point2 to) {
    return Curve2({from, to});
}

Path2 polyline(const std::vector<Point2>& corners) {
    std::vector<Curve2> sides;
    for (std::size_t i = 1; i < corners.size(); ++i)
        sides.push_back(line(corners[i - 1], corners[i]));
    return Path2::chain(sides);
}

/// The curve (t, y(t)), turned so that no axis helps.
Curve2 graph(const Bernstein& y) {
    std::vector<Point2> points;
    for (int i = 0; i <= y.degree(); ++i) {
        const double x = static_cast<double>(i) / y.degree();
        points.push_back({0.8 * x - 0.6 * y[i], 0.6 * x + 0.8 * y[i]});
    }
    return Curve2(points);
}

template <std::size_t Dim>
Path<Dim> in_parts(const Curve<Dim>& curve, const std::vector<double>& cuts) {
    return Path<Dim>(split_at(curve, cuts));
}

const Bernstein wave({0, 0.9, -0.4, 0.3});

}  // namespace

BOOST_AUTO_TEST_SUITE(intersections)

// (s, T(s)) meets (T(t), t), for Chebyshev's T(x) = 4x³ - 3x, where cos(9a) = cos(a).
BOOST_AUTO_TEST_CASE(two_cubics_with_nine_crossings) {
    const Curve2 a({{-3, -3}, {-1, 15}, {1, -15}, {3, 3}}, {}, {-1, 1});
    const Curve2 b = transform(a, [](Point2 p) { return Point2{p[1], p[0]}; });
    std::vector<Expected> expected;
    for (const double turn : {1.0, 0.8, 0.75, 0.6, 0.5, 0.4, 0.25, 0.2, 0.0}) {
        expected.push_back({crossing, {std::cos(turn * pi), std::cos(3 * turn * pi)}});
    }
    for (const test::Placement place : {test::Placement{1, 1e6}, {1e-200, 0}, {1e200, 0}, {1, 0}}) {
        check(intersect(transform(a, place), transform(b, place)), expected, 1e-14);
    }
    check(intersect(elevate_to(a, 200), elevate_to(b, 25)), expected);
    check(intersect(in_parts(a, {0, 0.5}), in_parts(b, {0, std::sqrt(0.5)})), expected);
}

BOOST_AUTO_TEST_CASE(crossings_at_chosen_places_however_shallow) {
    for (const double height : {10.0, 1.0, 1e-2, 1e-3}) {
        check(intersect(graph(wave), graph(wave + height * with_roots({0.1, 0.5, 0.95}))),
              {{crossing, {0.1, 0.1}}, {crossing, {0.5, 0.5}}, {crossing, {0.95, 0.95}}});
    }
    check(intersect(graph(wave), graph(wave + with_roots({0.3, 0.3001}))),
          {{crossing, {0.3, 0.3}}, {crossing, {0.3001, 0.3001}}});
    check(intersect(line({0, 0}, {1, 0}), line({0, -1e-9}, {1, 3e-9})), {{crossing, {0.25, 0.25}}});
}

BOOST_AUTO_TEST_CASE(random_curves_cross_an_axis_at_their_roots) {
    test::Random random(81);
    for (const int degree : {2, 3, 10, 25}) {
        for (int i = 0; i < 40; ++i) {
            const Curve2 curve = random.curve<2>(degree, i % 2 == 0, {2, 5});
            std::vector<Expected> expected;
            for (const Interval root : roots(curve, 1)) {
                expected.push_back({crossing, {root.start, curve(root.start)[0] / 200 + 0.5}});
            }
            check(intersect(curve, elevate(line({-100, 0}, {100, 0}), i % 3)), expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(tangencies_of_any_order_come_once) {
    check(intersect(Curve2({{1, 0}, {1, 1}, {0, 1}}), Curve2({{1, 0}, {1, 1.5}, {-0.5, 1.5}})),
          {{tangent, {0, 0}}}, 0);
    for (int order = 2; order <= 7; ++order) {
        for (const double t : {0.0, 0.37, 0.5, 1.0}) {
            BOOST_TEST_INFO_SCOPE("order " << order << " at " << t);
            const Curve2 other = graph(wave + with_roots(std::vector(order, t)));
            const double blur = order <= 3 ? 1e-11 : 2 * std::pow(1e-14, 1.0 / (order - 1));
            check(intersect(graph(wave), other), {{tangent, {t, t}}}, blur);
            check(intersect(in_parts(graph(wave), {0.37}), in_parts(reverse(other), {0.5})),
                  {{tangent, {t, 1 - t}}}, blur);
        }
    }
    const Curve2 osculating = graph(wave + with_roots({0.4, 0.4, 0.4}));
    check(intersect(in_parts(graph(wave), {0.39999}), in_parts(osculating, {0.40001})),
          {{tangent, {0.4, 0.4}}});
    check(intersect(graph(wave), graph(wave + with_roots({0.4, 0.4}) + Bernstein({1e-11}))), {});
}

BOOST_AUTO_TEST_CASE(circles) {
    const Path2 unit = circular_arc({0, 0}, 1, {0, 2 * pi});
    check(intersect(unit, circular_arc({3, 0}, 2, {0, 2 * pi})), {{tangent, {0, pi}}});
    check(intersect(unit, circular_arc({0.5, 0}, 0.5, {0, 2 * pi})), {{tangent, {0, 0}}});
    check(intersect(unit, Path2(line({-2, 0}, {2, 0}))),
          {{crossing, {0, 0.75}}, {crossing, {pi, 0.25}}});
    check(intersect(unit, circular_arc({0, 0}, 1 + 1e-11, {1, 1 + 2 * pi})), {});
    check(intersect(unit, unit), {{overlap, {0, 0}, {2 * pi, 2 * pi}}});
    check(intersect(unit, reverse(unit)), {{overlap, {0, 2 * pi}, {2 * pi, 0}}});
    check(self_intersections(unit), {});
    check(intersect(circular_arc({0, 0}, 1, {0, pi}), circular_arc({0, 0}, 1, {pi, 2 * pi})),
          {{tangent, {0, 2 * pi}}, {tangent, {pi, pi}}});
    // Each arc ends in the other's middle, where the parameter is the angle.
    const Path2 later = circular_arc({5, 7}, 3, {1, 3});
    check(intersect(circular_arc({5, 7}, 3, {0, 2}), later), {{overlap, {1, 1}, {2, 2}}});
    const auto twice = intersect(circular_arc({5, 7}, 3, {2.5, 7.5}), reweight(later, 3));
    BOOST_TEST((twice.size() == 2 && twice[0].kind == overlap && twice[1].kind == overlap));
}

BOOST_AUTO_TEST_CASE(overlaps_at_different_degrees_directions_and_weights) {
    test::Random random(82);
    for (const int degree : {1, 2, 3, 10, 25}) {
        for (const test::Placement place : test::placements) {
            BOOST_TEST_INFO_SCOPE("degree " << degree << " at " << place.shift);
            const Curve3 curve = transform(random.curve<3>(degree, place.scale < 1), place);
            const Curve3 a = trim(curve, {0.1, 0.7});
            const Curve3 b = elevate(trim(curve, {0.4, 0.9}), 3);
            check(intersect(a, b), {{overlap, {0.4, 0.4}, {0.7, 0.7}}}, 1e-10);
            check(intersect(in_parts(a, {0.2, 0.5}), in_parts(reverse(b), {0.7, 0.8})),
                  {{overlap, {0.4, 0.9}, {0.7, 0.6}}}, 1e-10);
            const Reweighted<3> warped = reweight(b, 1.3);
            check(intersect(a, warped.curve),
                  {{overlap, {0.4, 0.4}, {0.7, warped.from_original(0.7)}}}, 1e-10);
            check(intersect(a, trim(curve, {0.69999, 1})),
                  {{overlap, {0.69999, 0.69999}, {0.7, 0.7}}}, 1e-10);
            check(intersect(a, trim(curve, {0.7, 1})), {{tangent, {0.7, 0.7}}}, 0);
        }
    }
    check(intersect(cusp, elevate(cusp)), {{overlap, {0, 0}, {1, 1}}});
}

BOOST_AUTO_TEST_CASE(straight_segments_written_as_cubics) {
    const Curve2 resting({{1, 1}, {1, 1}, {7, 9}, {7, 9}});
    check(intersect(resting, Curve2({{0, 5}, {0, 5}, {8, 5}, {8, 5}})), {{crossing, {0.5, 0.5}}});
    check(intersect(resting, Curve2({{7, 9}, {7, 9}, {8, 5}, {8, 5}})), {{crossing, {1, 0}}}, 0);
    check(intersect(resting, line({0, 1}, {4, 1})), {{crossing, {0, 0.25}}});
    check(intersect(resting, line({4, 5}, {10, 13})), {{overlap, {0.5, 0}, {1, 0.5}}});
    check(intersect(resting, line({7, 9}, {10, 13})), {{tangent, {1, 0}}}, 0);
    check(intersect(resting, reverse(resting)), {{overlap, {0, 1}, {1, 0}}}, 0);
    check(intersect(resting, elevate(line({1, 2}, {7, 10}), 2)), {});
    const Curve2 back({{0, 0}, {6, 8}, {-3, -4}});
    check(intersect(back, line({0, 0}, {3, 4})),
          {{overlap, {0, 0}, {0.4, 0.8}}, {overlap, {0.4, 0.8}, {0.8, 0}}});
    check(self_intersections(back), {{overlap, {0, 0.8}, {0.4, 0.4}}});
}

BOOST_AUTO_TEST_CASE(a_stretch_run_three_times_gives_three_pairs) {
    // x = 9t - 27t² + 24t³ turns at 1/4 and 1/2, and passes those places again at 5/8 and 1/8.
    const Curve2 thrice({{0, 0}, {3, 0}, {-3, 0}, {6, 0}});
    const Path2 zigzag = polyline({{0, 0}, {3, 4}, {0, 0}, {3, 4}});
    for (const double tolerance : {0.0, 1e-9, 1e-3}) {
        const auto in_order = [&](const auto& shape) {
            auto found = self_intersections(shape, tolerance);
            std::ranges::sort(found, {},
                              [](const auto& own) { return own.t_end[0] + own.t_end[1]; });
            return found;
        };
        check(in_order(thrice), {{overlap, {0.125, 0.5}, {0.25, 0.25}},
                                 {overlap, {0.125, 0.5}, {0.25, 0.625}},
                                 {overlap, {0.25, 0.625}, {0.5, 0.5}}});
        BOOST_TEST(in_order(zigzag).size() == 3U);
    }
}

BOOST_AUTO_TEST_CASE(corners_cusps_and_points_come_once) {
    const Path2 square = polyline({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}});
    check(intersect(square, Path2(line({-1, -1}, {3, 3}))),
          {{crossing, {0, 0.25}}, {crossing, {2, 0.75}}});
    check(intersect(square, polyline({{2, 2}, {3, 5}, {5, 3}, {2, 2}})), {{crossing, {2, 0}}});
    check(intersect(square, polyline({{1, -1}, {1, 0}, {2, 0}, {2, 1}, {3, 1}})),
          {{overlap, {0.5, 1}, {1.5, 3}}});
    check(intersect(square, polyline({{3, 1}, {2, 1}, {2, 1}, {1, 1}})), {{crossing, {1.5, 1}}});
    check(intersect(cusp, line({0, 7.5}, {10, 7.5})), {{crossing, {0.5, 0.5}}});
    check(intersect(cusp, Curve2({cusp(0.2)})), {{crossing, {0.2, 0}}});
    check(intersect(Curve2({{1, 2}}), Curve2({{1, 2}})), {{crossing, {0, 0}}});
    const Path2 gapped = Path2::chain({line({0, 0}, {1, 0}), line({2, 0}, {3, 0})});
    check(intersect(gapped, Path2(line({1.5, -1}, {1.5, 1}))), {});
    BOOST_TEST(intersect(gapped, Path2(line({1, -1}, {1, 1}))).at(0).point == (Point2{1, 0}));
}

BOOST_AUTO_TEST_CASE(a_path_with_itself) {
    // (t² - 1, t³ - t) over [-2, 2], three times as large.
    const Curve2 loop({{9, -18}, {-7, 26}, {-7, -26}, {9, 18}}, {}, {-2, 2});
    check(self_intersections(loop), {{crossing, {-1, 1}}});
    check(self_intersections(in_parts(loop, {-1, 0, 0.3, 1})), {{crossing, {-1, 1}}});
    check(self_intersections(trim(loop, {-1, 1})), {});
    check(self_intersections(trim(loop, {-1, 2})), {{crossing, {-1, 1}}});
    check(self_intersections(cusp), {});
    check(self_intersections(in_parts(cusp, {0.5})), {});
    check(self_intersections(polyline({{0, 0}, {2, 0}, {2, 0}, {2, 2}, {-1e-10, -2e-10}})), {});
    check(self_intersections(polyline({{0, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {0, 0}})),
          {{crossing, {0, 2.5}}});
    check(self_intersections(circular_arc({0, 0}, 1, {0, 3 * pi})),
          {{overlap, {0, 2 * pi}, {pi, 3 * pi}}}, 0.1);
}

BOOST_AUTO_TEST_CASE(space_curves_meet_within_the_tolerance) {
    test::Random random(83);
    for (int i = 0; i < 40; ++i) {
        const Curve3 a = random.curve<3>(3 + i % 5, i % 2 == 0);
        const Curve3 b = random.curve<3>(3 + i % 3, i % 4 < 2);
        const Point3 normal = cross(derivatives(a, 0.3, 1)[1], derivatives(b, 0.8, 1)[1]);
        const auto lifted = [&](double gap) {
            return transform(
                b, [&](Point3 p) { return p + a(0.3) - b(0.8) + gap / norm(normal) * normal; });
        };
        check(intersect(a, lifted(0)), {{crossing, {0.3, 0.8}}});
        check(intersect(a, lifted(1e-9)), {});
        check(intersect(a, lifted(0.99e-3), 1e-3), {{crossing, {0.3, 0.8}}});
        check(intersect(a, lifted(1.01e-3), 1e-3), {});
    }
    const Path3 flat = elliptic_arc<3>({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 1});
    check(intersect(flat, elliptic_arc<3>({0, 0, 0}, {1, 0, 0}, {0, 0.6, 0.8}, {-1, 1})),
          {{crossing, {0, 0}}});
    check(intersect(flat, elliptic_arc<3>({1, 0, 2}, {0, 0, -2}, {0, 2, 0}, {-1, 1})),
          {{tangent, {0, 0}}});
    check(intersect(flat, elliptic_arc<3>({0, 0, 1e-7}, {1, 0, 0}, {0, 1, 0}, {0, 2}), 1e-6),
          {{overlap, {0, 0}, {1, 1}}});
    BOOST_CHECK_THROW(intersect(flat, flat, -1), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(crossings_that_a_tolerance_joins_are_all_given) {
    const auto hairpin = intersect(Curve2({{0, 70}, {100, 80}, {40, 30}, {40, 100}}),
                                   Curve2({{80, 40}, {30, 100}, {60, 40}}), 0.2);
    check(hairpin,
          {{crossing, {0.2539354, 0.5931616}},
           {tangent, {0.3771142, 0.3072454}},
           {crossing, {0.7240206, 0.6897363}}},
          1e-7);
    const auto two =
        intersect(Curve2({{20, 80}, {80, 60}, {10, 40}, {40, 50}}), line({30, 50}, {70, 20}), 0.2);
    BOOST_TEST_REQUIRE(two.size() == 2U);
    BOOST_TEST(std::abs(two[0].t[0] - 0.7355590) + std::abs(two[1].t[0] - 0.8804526) < 2e-7);
    // A loop that is smaller than the tolerance.
    const Curve2 loop({{9, -18}, {-7, 26}, {-7, -26}, {9, 18}}, {}, {-2, 2});
    check(self_intersections(loop, 1000), {{crossing, {-1, 1}}});
    // Edges that are tangent at their vertex only to a file's accuracy.
    check(intersect(line({0, 0}, {1, 0}), line({1, 0}, {2, 1e-8}), 1e-6), {{tangent, {1, 0}}});
}

BOOST_AUTO_TEST_CASE(a_tolerance_loses_no_crossing) {
    test::Random random(85);
    for (int i = 0; i < 400; ++i) {
        const Curve2 a = random.curve<2>(3 + i % 4, i % 3 == 0);
        const Curve2 b = random.curve<2>(1 + i % 3);
        const auto meetings = [&](double tolerance) {
            return i % 5 == 0 ? self_intersections(a, tolerance) : intersect(a, b, tolerance);
        };
        const auto loose = meetings(i % 2 == 0 ? 0.5 : 3);
        for (const auto& exact : meetings(0)) {
            const auto holds = [&](const Intersection<2>& own) {
                return (own.t[0] - exact.t[0]) * (own.t_end[0] - exact.t[0]) <= 0 &&
                       (own.t[1] - exact.t[1]) * (own.t_end[1] - exact.t[1]) <= 0;
            };
            BOOST_TEST(std::ranges::any_of(loose, holds), "case " << i);
        }
    }
}

BOOST_AUTO_TEST_CASE(curves_within_the_tolerance_give_one_overlap) {
    const auto overlaps = [](const Path2& a, const Path2& b, double tolerance) {
        auto found = intersect(a, b, tolerance);
        std::erase_if(found, [](const auto& own) { return own.kind != overlap; });
        return found;
    };
    const Path2 circle = circular_arc({0, 0}, 10, {0, 2 * pi});
    const Path2 polygon = reduce(circle, {1}, 0.01).path;
    check(intersect(circle, polygon, 0.02), {{overlap, {0, 0}, {2 * pi, 2 * pi}}});
    check(self_intersections(polygon, 2), {});
    const auto halves = intersect(circular_arc({0, 0}, 10, {1, 1 + 2 * pi}), polygon, 0.02);
    BOOST_TEST_REQUIRE(halves.size() == 2U);
    BOOST_TEST(std::abs(halves[0].t_end[0] - halves[1].t[0]) < 1e-9);
    check(intersect(Curve2({{4, 9}, {8, 9}, {4, 8}}),
                    Curve2({{4.01, 9.01}, {8.01, 9.01}, {3.99, 8.01}}), 0.02),
          {{overlap, {0, 0}, {1, 1}}});

    test::Random random(86);
    for (int i = 0; i < 48; ++i) {
        BOOST_TEST_INFO_SCOPE("case " << i);
        const test::Placement place = test::placements.at(i % 4);
        const Curve2 curve =
            transform(i < 4 ? cusp : random.curve<2>(2 + i % 5, i % 3 == 0), place);
        const double deviation = extent(curve) * std::pow(10, random.uniform(-4, -2));
        const Path2 chords = reduce(curve, {1}, deviation).path;
        check(overlaps(Path2(curve), chords, 2 * deviation), {{overlap, {0, 0}, {1, 1}}});
        // No point moves farther than the control points do.
        const Curve2 shaken =
            transform(curve, [&](Point2 p) { return p + deviation / 150 * random.point<2>(); });
        check(overlaps(Path2(curve), Path2(reverse(shaken)), deviation),
              {{overlap, {0, 1}, {1, 0}}});
    }
}

BOOST_AUTO_TEST_CASE(polylines_with_many_joints_still_cross) {
    const auto ruled = [](double angle, int sides) {
        std::vector<Point2> corners(sides + 1);
        for (int i = 0; i <= sides; ++i)
            corners[i] = (20.0 * i / sides - 10) * Point2{std::cos(angle), std::sin(angle)};
        return polyline(corners);
    };
    for (const double angle : {0.15, 0.4, 1.5})
        check(intersect(ruled(0, 61), ruled(angle, 55), 0.2), {{crossing, {30.5, 27.5}}});
}

BOOST_AUTO_TEST_CASE(many_paths_give_what_their_pairs_give) {
    test::Random random(84);
    std::vector<Path2> paths;
    for (int i = 0; i < 30; ++i) {
        const Point2 shift = 3 * random.point<2>();
        const Curve2 curve = transform(random.curve<2>(4), [&](Point2 p) { return p + shift; });
        paths.push_back(in_parts(curve, {0.3, 0.6}));
    }
    const auto all = intersect(paths);
    std::size_t next = 0;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        for (std::size_t j = i; j < paths.size(); ++j) {
            for (const auto& one :
                 i == j ? self_intersections(paths[i]) : intersect(paths[i], paths[j])) {
                BOOST_TEST((all.at(next).paths == std::array{i, j} && all.at(next).t == one.t));
                BOOST_TEST(distance(paths[j](one.t[1]), one.point) < 1e-11);
                ++next;
            }
        }
    }
    BOOST_TEST(next == all.size());
    BOOST_TEST(next > 20);
    BOOST_TEST(intersect(paths, std::vector<Path2>{}).empty());
}

BOOST_AUTO_TEST_SUITE_END()
