#include <bezkit/continuity.hpp>
#include <bezkit/fit.hpp>
#include <bezkit/nearest.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <numbers>

#include "support/brute_force.hpp"
#include "support/curves.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

constexpr double whole_turn = 2 * std::numbers::pi;

/// At even steps from 0 to 1.
template <class Function>
auto sampled(const Function& function, int steps) {
    std::vector<decltype(function(0.0))> points;
    for (int i = 0; i <= steps; ++i) points.push_back(function(static_cast<double>(i) / steps));
    return points;
}

template <std::size_t Dim>
double farthest_of(const std::vector<Point<Dim>>& points, const Path<Dim>& path) {
    double farthest = 0;
    for (const Point<Dim>& point : points)
        farthest = std::max(farthest, nearest(path, point).distance);
    return farthest;
}

/// The largest value of `distance_of` at dense samples of the path.
template <std::size_t Dim, class Distance>
double largest_along(const Path<Dim>& path, const Distance& distance_of) {
    double largest = 0;
    for (const Curve<Dim>& segment : path.segments()) {
        for (int i = 0; i <= 32; ++i)
            largest =
                std::max(largest, std::abs(distance_of(segment(segment.interval().at(i / 32.0)))));
    }
    return largest;
}

/// The joints, the seam among them, that are less than C2.
template <std::size_t Dim>
std::vector<Point<Dim>> corners_in(const Path<Dim>& path) {
    std::vector<Point<Dim>> corners;
    const auto& segments = path.segments();
    for (std::size_t i = path.is_closed() ? 0 : 1; i < segments.size(); ++i) {
        const Curve<Dim>& before = segments[(i + segments.size() - 1) % segments.size()];
        if (continuity(before, segments[i], 2, {.derivative = 1e-6}).parametric != 2)
            corners.push_back(before.end());
    }
    return corners;
}

Point2 round_a_square(double u) {
    const std::array<Point2, 6> corners{{{0, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 0}, {0, 0}}};
    const auto side = static_cast<std::size_t>(4 * u);
    return corners[side] +
           (4 * u - static_cast<double>(side)) * (corners[side + 1] - corners[side]);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(fitting)

// An even cubic spline misses a circle of radius R by about R θ⁴ / 720, which asks for 49 segments.
BOOST_AUTO_TEST_CASE(a_helix_takes_about_the_fewest_segments_at_any_size_and_place) {
    for (const Placement& place : placements) {
        const auto points = sampled(
            [&](double u) {
                return place(Point3{10 * std::cos(4 * whole_turn * u),
                                    10 * std::sin(4 * whole_turn * u), 20 * u});
            },
            399);
        const auto [path, deviation] = fit(points, 0.001 * place.scale);
        BOOST_TEST(path.segments().size() <= 51);
        BOOST_TEST(corners_in(path).empty());
        BOOST_TEST((path.start() == points.front() && path.end() == points.back()));
        BOOST_TEST(deviation <= 0.001 * place.scale);
        BOOST_TEST(deviation == farthest_of(points, path), boost::test_tools::tolerance(1e-5));
    }
}

BOOST_AUTO_TEST_CASE(a_closed_fit_is_smooth_at_its_seam_and_round_between_few_points) {
    auto points = sampled(
        [](double u) {
            return 10 * Point2{std::cos(whole_turn * u), std::sin(whole_turn * u)};
        },
        16);
    points.pop_back();
    const Path2 path = fit(points, 1e-4, {.closed = true}).path;
    BOOST_TEST((path.start() == path.end()));
    BOOST_TEST(corners_in(path).empty());
    BOOST_TEST(largest_along(path, [](const Point2& point) { return norm(point) - 10; }) < 0.01);
}

BOOST_AUTO_TEST_CASE(corners_stay_even_under_noise) {
    Random random(13);
    for (const int steps : {4, 40, 800}) {
        const double noise = steps == 800 ? 0.02 : 0;
        const auto points = sampled(
            [&](double u) {
                return round_a_square(u) + (u == 0 || u == 1 ? 0 : noise / 100) * random.point<2>();
            },
            steps);
        const Path2 path = fit(points, 1e-3 + 3 * noise, {.closed = true}).path;
        BOOST_REQUIRE(path.segments().size() == 4);
        for (int k = 0; k < 4; ++k)
            BOOST_TEST(distance(path.segments()[k].start(), round_a_square(k / 4.0)) <= 2 * noise);
    }
    const auto points = sampled(round_a_square, 40);
    const Path2 rounded = fit(points, 0.01, {.closed = true, .corner_angle = 2}).path;
    BOOST_TEST(corners_in(rounded).empty());
    BOOST_TEST(farthest_of(points, rounded) <= 0.01);
}

BOOST_AUTO_TEST_CASE(a_lone_kink_is_a_corner_and_a_blunt_nose_is_not) {
    const auto roof = sampled([](double u) { return Point2{10 * u, -std::abs(u - 0.5)}; }, 20);
    BOOST_TEST(fit(roof, 1e-4).path.segments().size() == 2);
    const auto nose = sampled(
        [](double u) {
            return Point2{16 * (u - 0.5) * (u - 0.5), 8 * u};
        },
        8);
    BOOST_TEST(corners_in(fit(nose, 1e-4).path).empty());
}

BOOST_AUTO_TEST_CASE(a_long_side_between_dense_arcs_stays_straight) {
    std::vector<Point2> slot;
    for (const double side : {1.0, -1.0}) {
        for (int i = 0; i <= 18; ++i)
            slot.push_back(side * Point2{50 + 5 * std::sin(whole_turn * i / 36),
                                         -5 * std::cos(whole_turn * i / 36)});
    }
    const Path2 path = fit(slot, 0.001, {.closed = true}).path;
    const auto off_the_sides = [](const Point2& point) {
        return std::abs(point[0]) < 50 ? std::abs(point[1]) - 5 : 0;
    };
    const auto off_the_ends = [](const Point2& point) {
        return std::abs(point[0]) < 50 ? 0 : std::hypot(std::abs(point[0]) - 50, point[1]) - 5;
    };
    BOOST_TEST(largest_along(path, off_the_sides) < 0.002);
    // The tolerance, and the height of an arc over its chord.
    BOOST_TEST(largest_along(path, off_the_ends) < 0.001 + 5 * (1 - std::cos(whole_turn / 72)));
}

BOOST_AUTO_TEST_CASE(a_fit_never_doubles_back_along_a_straight_stretch) {
    const auto step = sampled(
        [](double u) {
            return Point2{10 * u, std::tanh(30 * (u - 0.5))};
        },
        40);
    for (const Path2& path : {fit(step, 0.001).path, fit_segments(step, 6).path}) {
        double reached = 0;
        BOOST_TEST(largest_along(path, [&](const Point2& point) {
                       reached = std::max(reached, point[0]);
                       return reached - point[0];
                   }) < 0.01);
    }
}

BOOST_AUTO_TEST_CASE(noise_within_the_tolerance_is_smoothed_even_if_wider_than_the_steps) {
    Random random(13);
    for (const int steps : {300, 10'000}) {
        const auto points = sampled(
            [&](double u) {
                return Point2{50 * u, 3 * std::sin(9 * u)} + 3e-4 * random.point<2>();
            },
            steps);
        const auto [path, deviation] = fit(points, 0.1);
        BOOST_TEST(deviation <= 0.1);
        BOOST_TEST(path.segments().size() <= 6);
        BOOST_TEST(corners_in(path).empty());
        BOOST_TEST(largest_along(path, [](const Point2& point) {
                       return point[1] - 3 * std::sin(0.18 * point[0]);
                   }) < 0.15);
    }
}

BOOST_AUTO_TEST_CASE(any_points_are_kept_within_the_tolerance_and_nothing_strays) {
    Random random(13);
    const char* wanted = std::getenv("BEZKIT_MUTANTS");
    for (int trial = 0; trial < (wanted ? std::stoi(wanted) : 150); ++trial) {
        BOOST_TEST_INFO_SCOPE("trial " << trial);
        const Placement place = placements[trial % 4];
        const Curve3 source = random.curve<3>(1 + trial % 7);
        const double noise = trial % 3 == 0 ? std::pow(10, random.uniform(-6, -2)) : 0;
        std::vector<double> parameters{0, 0.5, 1};
        for (int i = trial % 83; i > 0; --i) parameters.push_back(random.uniform());
        std::sort(parameters.begin(), parameters.end());
        std::vector<Point3> points;
        std::vector<Curve3> chords;
        for (const double t : parameters) {
            const Point3 point = place(source(t) + noise * random.point<3>());
            if (!points.empty()) chords.push_back(Curve3({points.back(), point}));
            points.insert(points.end(), random.uniform() < 0.1 ? 3 : 1, point);
        }
        FitOptions options{trial % 11 < 5 ? 1 + trial % 11 : 3, trial % 5 == 0};
        if (trial % 13 == 0) options.corner_angle = 4;
        if (options.closed) chords.push_back(Curve3({points.back(), points.front()}));
        const double tolerance = std::pow(10, random.uniform(-5, 1)) * place.scale;
        const auto [path, deviation] = fit(points, tolerance, options);
        BOOST_TEST(path.degree() == options.degree);
        BOOST_TEST(deviation <= tolerance);
        BOOST_TEST(farthest_of(points, path) <=
                   deviation + 1e-14 * (place.shift + 100 * place.scale));
        double longest = 0;
        for (const Curve3& chord : chords) longest = std::max(longest, extent(chord));
        // Where corners are forbidden, a sharp turn has to swing out.
        const double share = options.corner_angle ? 1 : 0.6;
        const Path3 polyline = Path3::chain(chords);
        BOOST_TEST(largest_along(path, [&](const Point3& point) {
                       return nearest(polyline, point).distance;
                   }) <= 2 * tolerance + share * longest);
    }
}

BOOST_AUTO_TEST_CASE(one_segment_finds_the_curve_that_was_sampled) {
    const Curve3 seventh({{0, 0, 0},
                          {1, 3, 0},
                          {3, 4, 1},
                          {4, -2, 0},
                          {7, -1, 2},
                          {8, 5, 0},
                          {10, 3, 1},
                          {12, 0, 0}});
    const Curve3 loop({{0, 0, 0}, {10, 8, 0}, {-4, 8, 0}, {6, 0, 0}});
    for (const Curve3& source : {seventh, loop}) {
        const auto [path, deviation] = fit_segments(sampled(source, 50), 1, {source.degree()});
        BOOST_REQUIRE(path.segments().size() == 1);
        BOOST_TEST(deviation < 1e-12);
        BOOST_TEST(static_cast<double>(brute_force_distance(path.segments()[0], source(0.013))) <
                   1e-9);
    }
}

BOOST_AUTO_TEST_CASE(the_number_of_segments_is_exactly_as_asked) {
    const auto points = sampled(
        [](double u) {
            return round_a_square(u) + Point2{0, std::sin(whole_turn * u)};
        },
        120);
    double last = HUGE_VAL;
    for (const int count : {1, 4, 9, 20, 200}) {
        const auto [path, deviation] = fit_segments(points, count, {.closed = true});
        BOOST_TEST(std::ssize(path.segments()) == count);
        BOOST_TEST(farthest_of(points, path) <= deviation + 1e-13);
        BOOST_TEST(deviation < last);
        if (count >= 4) BOOST_TEST(corners_in(path).size() == 4);
        last = deviation;
    }
}

BOOST_AUTO_TEST_CASE(a_request_without_an_answer_is_refused) {
    const std::vector<Point2> points{{1e9, 0}, {1e9 + 1, 1}, {1e9 + 2, 0}};
    BOOST_CHECK_THROW(fit(points, 0), InvalidArgument);
    BOOST_CHECK_THROW(fit(points, 1e-9), InvalidArgument);
    BOOST_CHECK_THROW(fit(points, 1, {26}), InvalidArgument);
    BOOST_CHECK_THROW(fit(points, 1, {.corner_angle = -1}), InvalidArgument);
    BOOST_CHECK_THROW(fit_segments(points, 0), InvalidArgument);
    BOOST_CHECK_THROW(fit<2>({{1, 1}, {1, 1}}, 1), InvalidArgument);
    BOOST_CHECK_THROW(fit<2>({}, 1), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()
