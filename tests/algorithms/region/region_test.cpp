#include <bezkit/detail/nesting.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/error.hpp>
#include <bezkit/region.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "support/outlines.hpp"

namespace {

using namespace bezkit;
using namespace bezkit::test;
using std::numbers::pi;

void check_area(const std::vector<Path2>& loops, double expected) {
    for (const Placement& placement : placements) {
        const Area found = area(placed(loops, placement));
        const double scaled = expected * placement.scale * placement.scale;
        // Moving the curves away rounds their points.
        BOOST_TEST(std::abs(found.area - scaled) <=
                   found.error + 1e-15 * scaled + 1e-13 * placement.shift);
        BOOST_TEST(found.error <= (placement.shift == 0 ? 1e-12 : 1e-8) * scaled);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(regions)

BOOST_AUTO_TEST_CASE(an_ellipse_has_its_closed_form_area_centroid_and_moments) {
    const Point2 along{0.6, 0.8};
    const Path2 ellipse = elliptic_arc<2>({7, -3}, 40 * along, {-12, 9}, {0, 2 * pi});
    const auto crowded = [](const Curve2& arc) {
        return Curve2(arc.points(), {arc.weight(0), 1e4 * arc.weight(1), 1e8 * arc.weight(2)},
                      arc.interval());
    };
    const double size = pi * 40 * 15;
    for (const Path2& path :
         {ellipse, reverse(ellipse), map_segments(ellipse, crowded),
          map_segments(ellipse, [](const Curve2& arc) { return elevate(arc, 30); })}) {
        const Area found = area({path});
        BOOST_TEST(std::abs(found.area - size) <= found.error);
        BOOST_TEST(found.error < 1e-12 * size);
        BOOST_TEST(distance(found.centroid.value(), {7, -3}) < 1e-12);
        const std::array expected{32 * 32 + 9 * 9, 24 * 24 + 12 * 12, 24 * 32 - 12 * 9};
        for (std::size_t k = 0; k < 3; ++k)
            BOOST_TEST(std::abs(found.moments[k] / (size * expected[k] / 4) - 1) < 1e-13);
    }
}

BOOST_AUTO_TEST_CASE(a_triangle_and_a_parabola_have_theirs) {
    const Area triangle = area({polygon({{0, 0}, {6, 0}, {0, 3}})});
    BOOST_TEST(triangle.area == 9);
    BOOST_TEST(distance(triangle.centroid.value(), {2, 1}) < 1e-15);
    const std::array expected{4.5, 18.0, -4.5};
    for (std::size_t k = 0; k < 3; ++k)
        BOOST_TEST(std::abs(triangle.moments[k] - expected[k]) < 1e-13);

    const Path2 arch = Path2::chain({Curve2({{0, 0}, {3, 10}, {6, 0}}), Curve2({{6, 0}, {0, 0}})});
    check_area({arch}, 20);
    BOOST_TEST(distance(area({arch}).centroid.value(), {3, 2}) < 1e-14);
}

BOOST_AUTO_TEST_CASE(loops_nest_overlap_and_repeat) {
    const Path2 plate = rectangle(0, 0, 10, 10);
    check_area({circle({5, 5}, 1), plate, circle({5, 5}, 3)}, 100 - 8 * pi);
    check_area({plate, reverse(plate), rectangle(2, 2, 4, 4), rectangle(2, 2, 4, 4)}, 96);
    check_area({plate, rectangle(10, 0, 20, 5)}, 150);
    check_area({plate, rectangle(0, 2, 3, 4)}, 94);
    check_area({plate, rectangle(1, 1, 5, 5), rectangle(3, 3, 7, 7)}, 72);
    check_area({plate, rectangle(5, 0, 15, 10), rectangle(6, 1, 8, 3)}, 146);
    check_area({plate, rectangle(1, 1, 9, 9), rectangle(5, 4, 15, 6)}, 36 + 18);
    check_area({circle({0, 0}, 1), circle({1, 0}, 1)}, 4 * pi / 3 + std::sqrt(3) / 2);
    check_area({polygon({{0, 0}, {4, 4}, {4, 0}, {0, 4}})}, 8);
}

BOOST_AUTO_TEST_CASE(a_hole_stays_one_if_it_crosses_its_outline_by_the_last_digits) {
    check_area({rectangle(0, 0, 20, 10), rectangle(5, 5, 10, 10.0001)}, 175);
    check_area({rectangle(0, 0, 20, 10), rectangle(5, 5, 10, 10.5)}, 202.5);
    BOOST_TEST(std::abs(area({circle({}, 10), circle({4.2427, 4.2427}, 4)}).area - 84 * pi) < 1e-4);
}

BOOST_AUTO_TEST_CASE(a_circle_repeats_one_that_is_cut_in_a_thousand_places) {
    const Path2 whole = circle({}, 10);
    std::vector<Curve2> parts;
    parts.reserve(1000);
    for (int i = 0; i < 1000; ++i)
        parts.push_back(circular_arc({}, 10, {i * pi / 500, (i + 1) * pi / 500}).segments()[0]);
    BOOST_TEST(std::abs(area({whole, Path2::chain(parts)}).area - 100 * pi) < 1e-11);
}

BOOST_AUTO_TEST_CASE(rectangles_on_a_grid_cover_the_cells_that_are_counted) {
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        std::vector<Path2> loops;
        std::array<std::array<bool, 12>, 12> covered{};
        // All have one area, so none lies within another.
        for (int i = 0; i < 6; ++i) {
            const int width = 2 + static_cast<int>(random_whole(random, 3));
            const auto x = static_cast<int>(random_whole(random, 7));
            const auto y = static_cast<int>(random_whole(random, 7));
            loops.push_back(rectangle(x, y, x + width, y + 12.0 / width));
            for (int cell = 0; cell < 12; ++cell)
                covered[x + cell % width][y + cell / width] = true;
        }
        double cells = 0;
        for (const auto& row : covered) cells += static_cast<double>(std::ranges::count(row, true));
        BOOST_TEST(area(loops).area == cells);
        const Point2 probe{random.uniform(0, 12), random.uniform(0, 12)};
        BOOST_TEST(inside(loops, probe).inside ==
                   covered[static_cast<int>(probe[0])][static_cast<int>(probe[1])]);
    }
}

BOOST_AUTO_TEST_CASE(what_encloses_nothing_has_no_centroid_or_is_refused) {
    const Area flat = area({polygon({{0, 0}, {5, 5}})});
    BOOST_TEST(flat.area == 0);
    BOOST_TEST(!flat.centroid);
    BOOST_TEST(area({Path2(Curve2({{1, 1}}))}).area == 0);
    BOOST_CHECK_THROW(area({polyline({{0, 0}, {5, 5}, {5, 0}})}), InvalidArgument);
    BOOST_CHECK_THROW(inside({}, {0, 0}), Undefined);
    BOOST_CHECK_THROW(inside({circle({}, 1)}, {NAN, 0}), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(a_ring_holds_the_points_between_its_radii) {
    Random random(2);
    for (const Placement& placement : placements) {
        const auto ring = placed({circle({}, 10), reverse(circle({}, 4))}, placement);
        for (const double radius : {0.0, 4 - 1e-7, 4 + 1e-7, 6.0, 10 - 1e-7, 10 + 1e-7, 50.0}) {
            // The first is level with the circles' ends.
            for (const double angle : {0.0, pi, random.uniform(0, 7)}) {
                const Location found =
                    inside(ring, placement(radius * Point2{std::cos(angle), std::sin(angle)}));
                const double expected = std::max(4 - radius, radius - 10);
                BOOST_TEST(found.inside == (expected < 0));
                BOOST_TEST(found.winding.value() == (expected < 0 ? 1 : 0));
                BOOST_TEST(std::abs(found.distance - placement.scale * expected) <= found.error);
            }
        }
        const Location on = inside(ring, placement(Point2{6, 8}));
        BOOST_TEST((on.inside && on.distance == 0 && !on.winding));
    }
}

BOOST_AUTO_TEST_CASE(an_edge_that_another_loop_covers_is_no_boundary) {
    const Location found = inside({rectangle(0, 0, 10, 10), rectangle(4, 0, 14, 10)}, {9, 5});
    BOOST_TEST(found.distance == -5);
    BOOST_TEST(found.winding.value() == 2);
}

BOOST_AUTO_TEST_CASE(depths_count_the_loops_around) {
    const std::vector<std::size_t> expected{2, 0, 1, 0, 1, 0};
    BOOST_TEST(detail::nesting_depths({circle({5, 5}, 1), rectangle(0, 0, 10, 10),
                                       circle({5, 5}, 5), circle({10, 10}, 2),
                                       rectangle(0, 0, 1, 1), rectangle(0, 0, 10, 10)}) == expected,
               boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
