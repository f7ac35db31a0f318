#include <bezkit/bounds.hpp>
#include <bezkit/curvature.hpp>
#include <bezkit/error.hpp>
#include <bezkit/offset.hpp>
#include <bezkit/path_index.hpp>
#include <bezkit/region.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/outlines.hpp"

namespace {

using namespace bezkit;
using namespace bezkit::test;
using std::numbers::pi;

std::vector<Path2> paths_in(const std::vector<OffsetPath>& result) {
    std::vector<Path2> paths;
    paths.reserve(result.size());
    for (const OffsetPath& one : result) paths.push_back(one.path);
    return paths;
}

/// For results that are exact.
void check_offset(const std::vector<Path2>& input, double by, std::size_t loops,
                  double expected_area, Corners corners = Corners::round) {
    for (const Placement& place : placements) {
        BOOST_TEST_CONTEXT("by " << by << " at scale " << place.scale << " and " << place.shift) {
            const auto result = offset(placed(input, place), by * place.scale, 0.001, corners);
            BOOST_TEST(result.size() == loops);
            for (const OffsetPath& one : result) {
                BOOST_TEST(one.deviation == 0);
                BOOST_TEST(one.path.degree() <= 2);
            }
            const double found = area(paths_in(result)).area / place.scale / place.scale;
            BOOST_TEST(std::abs(found - expected_area) < 1e-10 + 1e-13 * place.shift);
        }
    }
}

/// Calls `visit` with points all along the paths.
template <class Visit>
void sample(const Path2& path, int count, const Visit& visit) {
    for (const Curve2& segment : path.segments()) {
        for (int i = 0; i < count; ++i) visit(segment, segment.interval().at((i + 0.37) / count));
    }
}

/// Points just short of the distance and just past it, from curves and corners, and anywhere.
std::vector<Point2> probes_about(const std::vector<Path2>& input, double by, double margin,
                                 Random& random) {
    std::vector<Point2> probes;
    for (const Path2& path : input) {
        sample(path, 2, [&](const Curve2& segment, double t) {
            const double angle = random.uniform(0, 2 * pi);
            const Point2 any{std::cos(angle), std::sin(angle)};
            const Point2 tangent = frame(segment, t).tangent.value_or(any);
            const double length = std::abs(by) + (random.uniform() < 0.5 ? margin : -margin);
            for (const double side : {-length, length})
                probes.push_back(segment(t) + side * Point2{tangent[1], -tangent[0]});
            probes.push_back(segment.start() + length * any);
            probes.push_back(segment(t) + random.uniform(0, 2 * length) * any);
        });
    }
    return probes;
}

/// The definition: the result is all that is within the distance of the region, or that deep in it.
void check_definition(const std::vector<Path2>& input, double by, double tolerance,
                      Random& random) {
    const std::vector<OffsetPath> result = offset(input, by, tolerance);
    const PathIndex<2> index(input);
    int wrong = 0;
    for (const auto& [path, deviation, origin] : result) {
        BOOST_TEST(path.start() == path.end());
        BOOST_TEST(deviation <= tolerance);
        const double allowed = deviation + 1e-9 * std::abs(by) + 1e-14 * norm(path.start());
        sample(path, 3, [&](const Curve2& segment, double t) {
            if (std::abs(index.nearest(segment(t)).place.distance - std::abs(by)) <= allowed)
                return;
            const Location place = inside(input, segment(t));
            wrong += std::abs(place.distance - by) > allowed + place.error ? 1 : 0;
        });
    }
    BOOST_TEST(wrong == 0, wrong << " points of the result are off the distance");
    wrong = 0;
    const std::vector<Path2> paths = paths_in(result);
    for (const Point2& probe : probes_about(input, by, 2 * tolerance, random)) {
        const double depth = by - inside(input, probe).distance;
        const bool held = !paths.empty() && inside(paths, probe).inside;
        wrong += std::abs(depth) > 1.9 * tolerance && held != (depth > 0) ? 1 : 0;
    }
    BOOST_TEST(wrong == 0, wrong << " probes are on the wrong side");
}

template <class Make>
void check_random_regions(unsigned count, const std::vector<double>& distances, const Make& make) {
    for (unsigned seed = 0; seed < count; ++seed) {
        Random random(seed);
        const Placement& place = placements[seed % placements.size()];
        const std::vector<Path2> input = placed(make(random), place);
        const double by = distances[static_cast<std::size_t>(
            random_whole(random, static_cast<int>(distances.size())))];
        BOOST_TEST_CONTEXT("seed " << seed << " by " << by) {
            check_definition(input, by * place.scale, 0.001 * place.scale, random);
        }
    }
}

double sharpest_joint(const Path2& path) {
    double sharpest = 0;
    const Curve2* before = &path.segments().back();
    for (const Curve2& segment : path.segments()) {
        sharpest =
            std::max(sharpest, distance(frame(*before, before->interval().end).tangent.value(),
                                        frame(segment, segment.interval().start).tangent.value()));
        before = &segment;
    }
    return sharpest;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(offsets)

BOOST_AUTO_TEST_CASE(lines_and_circles_stay_exact) {
    const Path2 plate = rectangle(0, 0, 20, 10);
    check_offset({plate}, 2, 1, 200 + 120 + 4 * pi);
    check_offset({reverse(plate)}, 2, 1, 24 * 14, Corners::mitre);
    check_offset({plate}, 2, 1, 24 * 14 - 8, Corners::bevel);
    check_offset({plate}, -2, 1, 16 * 6);
    check_offset({plate}, 0, 1, 200);
    check_offset({plate, circle({10, 5}, 3)}, 1, 2, 260 + pi - 4 * pi);
    check_offset({circle({0, 0}, 1), circle({4, 0}, 1)}, 3, 1,
                 16 * (4 * pi / 3 + std::sqrt(3) / 2));
    BOOST_TEST(offset({plate}, 2, 0.001, Corners::mitre).at(0).path.segments().size() == 4);
}

BOOST_AUTO_TEST_CASE(regions_vanish_and_holes_close) {
    const Path2 plate = rectangle(0, 0, 20, 10);
    for (const double by : {3.0, 3.5, 7.0, 100.0})
        check_offset({circle({}, 10), circle({1, 1}, 3)}, by, 1, pi * (10 + by) * (10 + by));
    for (const double by : {-5.0, -6.0, -11.0, -100.0}) {
        check_offset({plate}, by, 0, 0);
        check_offset({circle({}, 5)}, by, 0, 0);
        check_offset({circle({}, 30), circle({}, 20)}, by, 0, 0);
    }
    check_offset({plate, circle({10, 5}, 0.0001)}, 1, 1, 260 + pi);
}

BOOST_AUTO_TEST_CASE(regions_split_and_merge) {
    const Path2 left = rectangle(0, 0, 10, 10);
    const Path2 right = rectangle(14, 0, 24, 10);
    check_offset({left, right}, 2, 1, 28 * 14, Corners::mitre);
    for (const double by : {-1.0, -2.0})
        check_offset({left, right, rectangle(9, 4, 15, 6)}, by, 2, 2 * std::pow(10 + 2 * by, 2),
                     Corners::mitre);
    check_offset({left, rectangle(10, 0, 20, 10)}, -1, 1, 18 * 8);
}

BOOST_AUTO_TEST_CASE(a_fillet_shrinks_to_a_corner_and_stays_one) {
    const std::vector<Path2> rounded = paths_in(offset({rectangle(0, 0, 20, 10)}, 2, 0.001));
    check_offset(rounded, -1, 1, 260 + pi);
    check_offset(rounded, -2, 1, 200);
    check_offset(rounded, -3, 1, 18 * 8);
}

BOOST_AUTO_TEST_CASE(a_long_mitre_is_cut_off) {
    const auto result =
        offset({polygon({{0, 0}, {-100, 3}, {-100, -3}})}, 1, 0.001, Corners::mitre);
    BOOST_TEST(std::abs(bounds(result.at(0).path).max[0] - mitre_limit) < 1e-12);
}

BOOST_AUTO_TEST_CASE(an_ellipse_follows_steiners_formula_and_stays_smooth) {
    const Path2 ellipse = elliptic_arc<2>({}, {40, 0}, {0, 15}, {0, 2 * pi});
    const double perimeter = 181.83431391584273;
    for (const double tolerance : {0.1, 1e-3, 1e-7}) {
        for (const double by : {-5.0, 0.01, 8.0, 500.0}) {
            const auto [path, deviation, origin] = offset({ellipse}, by, tolerance).at(0);
            BOOST_TEST((deviation > 0 && deviation <= tolerance));
            BOOST_TEST((path.degree() == 3 && !path.is_rational()));
            BOOST_TEST(sharpest_joint(path) < 1e-9);
            const double expected = 600 * pi + perimeter * by + pi * by * by;
            BOOST_TEST(std::abs(area({path}).area - expected) <
                       deviation * (perimeter + 2 * pi * by));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_cusp_keeps_its_tip) {
    const Path2 thorn = Path2::chain({circular_arc({-10, 10}, 10, {-pi / 2, 0}).segments()[0],
                                      circular_arc({10, 10}, 10, {pi, 1.5 * pi}).segments()[0],
                                      Curve2({{10, 0}, {-10, 0}})});
    for (const auto& input : {std::vector{thorn}, {thorn, rectangle(-5, -5, 5, 2)}})
        BOOST_TEST(std::abs(bounds(offset(input, 1, 0.001).at(0).path).max[1] - 11) < 1e-4);
}

BOOST_AUTO_TEST_CASE(an_open_path_moves_to_its_right) {
    const Path2 hook = polyline({{0, 0}, {10, 0}, {10, 10}});
    BOOST_TEST((offset({hook}, -1, 0.001).at(0).path == polyline({{0, 1}, {9, 1}, {9, 10}})));
    BOOST_TEST((offset({hook}, 1, 0.001, Corners::mitre).at(0).path ==
                polyline({{0, -1}, {11, -1}, {11, 10}})));
    BOOST_TEST(offset({circular_arc({}, 1, {0, 2})}, -1.5, 0.001).empty());
}

BOOST_AUTO_TEST_CASE(an_open_path_keeps_all_that_is_at_the_distance) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        Random random(seed);
        const Path2 path =
            seed % 2 == 0 ? Path2(random.curve<2>(2 + static_cast<int>(seed % 7), seed % 3 == 0))
                          : random_on_grid(random, 3, false);
        if (path.is_closed()) continue;
        const double by = random_whole(random, 20) - 9.5;
        const std::vector<OffsetPath> result = offset({path}, by, 0.001);
        int wrong = 0;
        for (const OffsetPath& one : result) {
            sample(one.path, 5, [&](const Curve2& segment, double t) {
                const double miss = nearest(path, segment(t)).distance - std::abs(by);
                wrong += std::abs(miss) > one.deviation + 1e-9 ? 1 : 0;
            });
        }
        sample(path, 20, [&](const Curve2& segment, double t) {
            const std::optional<Point2> tangent = frame(segment, t).tangent;
            if (!tangent) return;
            const Point2 right{(*tangent)[1], -(*tangent)[0]};
            if (nearest(path, segment(t) + 1.01 * by * right).distance < 1.01 * std::abs(by) - 1e-9)
                return;
            const auto passes = [&](const OffsetPath& one) {
                return nearest(one.path, segment(t) + by * right).distance <= 0.001;
            };
            wrong += std::ranges::none_of(result, passes) ? 1 : 0;
        });
        BOOST_TEST(wrong == 0, "seed " << seed << ": " << wrong << " points are off or missing");
    }
}

BOOST_AUTO_TEST_CASE(splines_meet_the_definition) {
    check_random_regions(24, {-8, -3, -1, 1, 3, 8},
                         [](Random& random) { return std::vector{random_blob(random)}; });
}

BOOST_AUTO_TEST_CASE(splines_as_fine_and_uneven_polygons_meet_it) {
    check_random_regions(8, {-20, -8, -3, 3, 8, 20}, [](Random& random) {
        const Path2 blob = random_blob(random);
        std::vector<Point2> corners;
        const double noise = std::pow(10, random.uniform(-8, -2));
        double t = 0;
        while (t < blob.interval().end) {
            corners.push_back(blob(t) + noise * random.point<2>());
            t += 0.5 * std::pow(random.uniform(), 4);
        }
        return std::vector{polygon(corners)};
    });
}

BOOST_AUTO_TEST_CASE(a_rough_outline_is_offset_far) {
    Random random(3);
    std::vector<Point2> corners;
    corners.reserve(4000);
    for (int i = 0; i < 4000; ++i)
        corners.push_back(random.uniform(49.95, 50.05) *
                          Point2{std::cos(i * pi / 2000), std::sin(i * pi / 2000)});
    const PathIndex<2> index({polygon(corners)});
    for (const double by : {-20.0, 20.0}) {
        const std::vector<OffsetPath> result = offset(index.paths(), by, 0.001);
        BOOST_TEST_REQUIRE(result.size() == 1);
        double worst = 0;
        sample(result[0].path, 2, [&](const Curve2& segment, double t) {
            worst = std::max(worst, std::abs(index.nearest(segment(t)).place.distance - 20));
        });
        BOOST_TEST(worst <= result[0].deviation + 1e-12);
        BOOST_TEST(std::abs(std::sqrt(area({result[0].path}).area / pi) - 50 - by) < 0.05);
    }
}

BOOST_AUTO_TEST_CASE(a_mitre_does_not_grow_where_a_hole_touches_its_outline) {
    const auto result = offset({circle({}, 2), circle({0, 1}, 1)}, 0.5, 0.001, Corners::mitre);
    BOOST_TEST(std::abs(bounds(result.at(0).path).max[0] - 2.5) < 1e-9);
}

BOOST_AUTO_TEST_CASE(a_fine_polygon_shrinks_through_its_centre) {
    std::vector<Point2> corners;
    corners.reserve(3000);
    for (int i = 0; i < 3000; ++i)
        corners.push_back({10 * std::cos(i * pi / 1500), 10 * std::sin(i * pi / 1500)});
    for (const double by : {-10.0, -10.01, -12.0})
        BOOST_TEST(offset({polygon(corners)}, by, 0.001).empty());
    const double inradius = 10 * std::cos(pi / 3000) - 9;
    check_offset({polygon(corners)}, -9, 1, 3000 * std::tan(pi / 3000) * inradius * inradius);
}

BOOST_AUTO_TEST_CASE(tangled_polygons_on_a_grid_meet_it) {
    check_random_regions(60, {-10, -5, -1, 1, 5, 10, 25}, [](Random& random) {
        return std::vector{random_on_grid(random, 1, true), random_on_grid(random, 1, true)};
    });
}

BOOST_AUTO_TEST_CASE(tangled_cubics_on_a_grid_meet_it) {
    check_random_regions(40, {-5, -1, -0.1, 0.1, 1, 5, 10}, [](Random& random) {
        return std::vector{random_on_grid(random, 3, true)};
    });
}

BOOST_AUTO_TEST_CASE(circles_and_boxes_that_touch_meet_it) {
    check_random_regions(24, {-10, -5, -1, 1, 5, 10}, [](Random& random) {
        std::vector<Path2> loops;
        for (int i = 0; i < 4; ++i) {
            const double x = 5 * random_whole(random, 5);
            const double y = 5 * random_whole(random, 5);
            const double size = 5 + 5 * random_whole(random, 3);
            loops.push_back(random.uniform() < 0.6
                                ? circle({x, y}, size)
                                : rectangle(x - size, y - size, x + size, y + size));
        }
        return loops;
    });
}

BOOST_AUTO_TEST_CASE(nearly_degenerate_curves_meet_it) {
    check_random_regions(40, {-5, -1, 1, 5}, [](Random& random) {
        const Path2 exact = random_on_grid(random, 3, true);
        const double noise = std::pow(10, random.uniform(-14, -2));
        const auto shaken = [&](const Curve2& curve) {
            std::vector<Point2> points(curve.points().begin(), curve.points().end());
            for (std::size_t i = 1; i + 1 < points.size(); ++i)
                points[i] += noise * random.point<2>();
            return Curve2(points, {}, curve.interval());
        };
        return std::vector{map_segments(exact, shaken)};
    });
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
    const std::vector<Path2> far{circle({1e9, 0}, 1)};
    BOOST_CHECK_THROW(offset(far, 1, 1e-9), InvalidArgument);
    BOOST_CHECK_THROW(offset(far, 1, 0), InvalidArgument);
    BOOST_CHECK_THROW(offset(far, NAN, 1), InvalidArgument);
    BOOST_TEST(offset({}, 1, 0.001).empty());
}

BOOST_AUTO_TEST_SUITE_END()
