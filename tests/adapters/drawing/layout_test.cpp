#include "drawing/layout.hpp"

#include <bezkit/elevate.hpp>
#include <bezkit/length.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <boost/test/unit_test.hpp>

#include "figures.hpp"
#include "support/curves.hpp"

using namespace bezkit;
using namespace bezkit::formats::detail;
using namespace bezkit::test;
using boost::test_tools::tolerance;

namespace {

Layout laid_out(const Document& document, const formats::DrawingOptions& options = {}) {
    Layout layout = lay_out(document, options, {});
    for (const Chain& chain : layout.chains) {
        Point3 pen = chain.closed ? chain.strokes.back().path.end() : chain.strokes[0].path.start();
        bool lifted = false;
        for (const Stroke& stroke : chain.strokes) {
            lifted = lifted || stroke.path.start() != pen;
            pen = stroke.path.end();
        }
        if (lifted) BOOST_ERROR("a chain has a gap");
    }
    return layout;
}

double length_of(const Chain& chain) {
    double sum = 0;
    for (const Stroke& stroke : chain.strokes) sum += arc_length(stroke.path).length;
    return sum;
}

double length_of(const Layout& layout) {
    double sum = 0;
    for (const Chain& chain : layout.chains) sum += length_of(chain);
    return sum;
}

/// Of a chain of lines; positive if it runs counter-clockwise.
double signed_area(const Chain& chain) {
    double sum = 0;
    for (const Stroke& stroke : chain.strokes)
        sum += cross(stroke.path.start(), stroke.path.end())[2];
    return sum / 2;
}

bool says(const Layout& layout, std::string_view words) {
    return mentions(layout.report.notes, words);
}

/// A slot 40 by 10 with a round hole.
Document slot() {
    return {{line({0, 0, 0}, {40, 0, 0}), arc({40, 5, 0}, 5, {-pi / 2, pi / 2}),
             line({40, 10, 0}, {0, 10, 0}), arc({0, 5, 0}, 5, {pi / 2, 3 * pi / 2}),
             arc({20, 5, 0}, 2)}};
}
constexpr double slot_length = 80 + 14 * pi;

Document triangle() {
    Document document;
    add_polygon(document, {{0, 0, 0}, {4, 0, 0}, {0, 3, 0}});
    return document;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(layout)

BOOST_AUTO_TEST_CASE(loops_close_in_any_order_direction_size_and_place) {
    Random random(1);
    for (const Placement& place : placements) {
        for (int trial = 0; trial < 10; ++trial) {
            Document document = mapped(slot(), place);
            for (std::size_t i = 0; i < document.paths.size(); ++i) {
                NamedPath& named = document.paths[i];
                if (random.uniform() < 0.5) named.path = reverse(in_space(named.path));
                std::swap(named, document.paths[static_cast<std::size_t>(random.uniform(0, 5))]);
            }
            const Layout layout = laid_out(document);
            BOOST_TEST(says(layout, "2 closed loops, 0 open chains"));
            BOOST_TEST(length_of(layout) == slot_length * place.scale, tolerance(1e-9));
            BOOST_TEST(layout.report.deviation == 0);
        }
    }
}

BOOST_AUTO_TEST_CASE(gaps_close_only_within_the_gap_tolerance) {
    Document document = triangle();
    document.paths[0] = line({0.05, 0, 0}, {4, 0, 0});
    BOOST_TEST(says(laid_out(document), "0 closed loops, 1 open chain"));
    const Layout layout = laid_out(document, {.gap = 0.1});
    BOOST_TEST(says(layout, "1 closed loop, 0 open chains"));
    BOOST_TEST(says(layout, "1 gap of up to 0.05 mm"));
    BOOST_TEST(length_of(layout) == 12, tolerance(1e-12));

    document.paths[0] = line({1e-5, 0, 0}, {4, 0, 0});
    BOOST_TEST(laid_out(document).report.deviation == 1e-5, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(a_wide_gap_tolerance_loses_no_detail) {
    Document document = slot();
    document.paths.push_back(arc({20, 5, 0}, 2.1));
    document.paths.push_back(arc({10, 5, 0}, 0.1));
    BOOST_TEST(length_of(laid_out(document, {.gap = 1})) == slot_length + 4.4 * pi,
               tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(a_path_with_a_gap_is_two_chains) {
    const Document document{{{Path2::chain({Curve2({{0, 0}, {1, 0}}), Curve2({{2, 1}, {3, 1}})})}}};
    BOOST_TEST(says(laid_out(document), "2 open chains"));
}

BOOST_AUTO_TEST_CASE(the_outline_stays_closed_at_junctions) {
    Document document{
        {line({0, 0, 0}, {4, 3, 0}), line({-2, -2, 0}, {0, 0, 0}), line({4, 0, 0}, {9, 0, 0})}};
    add_polygon(document, {{0, 0, 0}, {4, 0, 0}, {4, 3, 0}, {0, 3, 0}});
    const Layout layout = laid_out(document);
    BOOST_TEST(says(layout, "1 closed loop, 2 open chains"));
    BOOST_TEST(length_of(*std::ranges::find(layout.chains, true, &Chain::closed)) == 14,
               tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(loops_that_touch_stay_apart) {
    Document document = triangle();
    add_polygon(document, {{4, 0, 0}, {8, 0, 0}, {8, 3, 0}});
    BOOST_TEST(says(laid_out(document), "2 closed loops, 0 open chains"));
}

BOOST_AUTO_TEST_CASE(random_lattice_edges_are_each_drawn_once) {
    Random random(2);
    for (int trial = 0; trial < 20; ++trial) {
        Document document;
        double length = 0;
        for (int i = 0; i < 200; ++i) {
            const Point3 from{static_cast<double>(i / 2 % 10), std::floor(i / 20.0), 0};
            const Point3 to = from + (i % 2 == 0 ? Point3{1, 0, 0} : Point3{0, 1, 0});
            const double chance = random.uniform();
            if (chance < 0.7) document.paths.push_back(line(from, to));
            if (chance < 0.2) document.paths.push_back(line(to, from));
            length += chance < 0.7 ? 1 : 0;
        }
        BOOST_TEST(length_of(laid_out(document)) == length, tolerance(1e-12));
    }
}

BOOST_AUTO_TEST_CASE(duplicates_come_once_in_any_form) {
    const Path3 curve(Curve3({{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}}));
    const auto [left, right] = split(curve, 0.3);
    const Layout layout = laid_out(
        {{{curve}, {reverse(curve)}, {elevate(curve, 4)}, {reweight(curve, 3)}, {left}, {right}}});
    BOOST_TEST(says(layout, "5 duplicates"));
    BOOST_TEST(length_of(layout) == arc_length(curve).length, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(different_curves_between_the_same_ends_are_kept) {
    const Path3 wave(Curve3({{0, 0, 0}, {1, 1, 0}, {2, -1, 0}, {3, 0, 0}}));
    const Layout layout = laid_out({{{wave},
                                     line({0, 0, 0}, {3, 0, 0}),
                                     arc({1.5, 0, 0}, 1.5, {0, pi}),
                                     arc({1.5, 0, 0}, 1.5, {pi, 2 * pi})}});
    BOOST_TEST(length_of(layout) == arc_length(wave).length + 3 + 3 * pi, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(overlapping_stretches_come_once) {
    const Layout layout = laid_out({{line({0, 0, 0}, {6, 0, 0}), line({9, 0, 0}, {4, 0, 0}),
                                     arc({0, 9, 0}, 2, {0, 4}), arc({0, 9, 0}, 2, {3, 7})}});
    BOOST_TEST(says(layout, "1 closed loop, 1 open chain"));
    BOOST_TEST(says(layout, "2 edges shortened"));
    BOOST_TEST(length_of(layout) == 9 + 4 * pi, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(a_cylinder_is_a_circle_from_the_top_and_lines_from_the_front) {
    const Document cylinder{
        {arc({0, 0, 0}, 5), arc({0, 0, 8}, 5, {1, 1 + 2 * pi}), line({5, 0, 0}, {5, 0, 8})}};
    const Layout top = laid_out(cylinder);
    BOOST_TEST(says(top, "view from the top"));
    BOOST_TEST(says(top, "1 edge left out: only a point"));
    BOOST_TEST(says(top, "1 closed loop, 0 open chains"));
    BOOST_TEST(length_of(top) == 10 * pi, tolerance(1e-9));

    const Layout front = laid_out(cylinder, {.view = Point3{0, -1, 0}});
    BOOST_TEST(says(front, "0 closed loops, 1 open chain"));
    BOOST_TEST(length_of(front) == 28, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(a_level_plane_keeps_x_and_y) {
    const Layout layout = laid_out(mapped(triangle(), [](Point3 p) {
        return p + Point3{7, 8, 9};
    }));
    BOOST_TEST(layout.chains[0].strokes[0].path.start() == (Point3{7, 8, 0}));
    BOOST_TEST(layout.chains[0].strokes[0].path.end() == (Point3{11, 8, 0}));
}

BOOST_AUTO_TEST_CASE(a_flat_input_is_neither_distorted_nor_mirrored) {
    // In each plane, x cross y points to the top, the front or the right.
    const std::array<std::array<Point3, 2>, 4> planes{{{{{1, 0, 0}, {0, 0, 1}}},
                                                       {{{0, 1, 0}, {0, 0, 1}}},
                                                       {{{0.8, 0, 0.6}, {0, 1, 0}}},
                                                       {{{0.8, 0.6, 0}, {-0.168, 0.224, 0.96}}}}};
    for (const auto& axes : planes) {
        const Layout layout =
            laid_out(mapped(triangle(), [&](Point3 p) { return p[0] * axes[0] + p[1] * axes[1]; }));
        BOOST_TEST(says(layout, "its own plane"));
        BOOST_TEST(length_of(layout) == 12, tolerance(1e-12));
        BOOST_TEST(signed_area(layout.chains[0]) == 6, tolerance(1e-12));
    }
    BOOST_TEST(length_of(laid_out({{line({0, 0, 0}, {1, 2, 2})}})) == 3, tolerance(1e-12));
    BOOST_TEST(length_of(laid_out({{line({0, 0, 0}, {0, 0, 2})}})) == 2, tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(a_face_is_seen_from_the_side_where_its_wire_runs_counter_clockwise) {
    Document face = triangle();
    face.wires = {{{{0, false}, {1, false}, {2, false}}, true, 0}};
    BOOST_TEST((outward_normal(face, 0.001) == Point3{0, 0, 1}));
    face.wires = {{{{2, true}, {1, true}, {0, true}}, true, 0}};
    BOOST_TEST((outward_normal(face, 0.001) == Point3{0, 0, -1}));
    face.paths.push_back(line({0, 0, 0}, {1, 1, 1}));
    BOOST_TEST(!outward_normal(face, 0.001));
}

BOOST_AUTO_TEST_CASE(thousands_of_edges_at_one_junction_are_chained) {
    Document star;
    for (int i = 0; i < 2000; ++i) {
        star.paths.push_back(line({0, 0, 0}, {100 * std::cos(i), 100 * std::sin(i), 0}));
    }
    BOOST_TEST(length_of(laid_out(star)) == 200'000, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(a_thousand_nested_lines_are_one) {
    Document nested;
    for (double i = 1; i <= 1000; ++i) nested.paths.push_back(line({-i, 0, 0}, {i, 0, 0}));
    BOOST_TEST(length_of(laid_out(nested)) == 2000, tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(senseless_options_are_refused) {
    BOOST_CHECK_THROW(laid_out(slot(), {.view = Point3{}}), InvalidArgument);
    BOOST_CHECK_THROW(laid_out(slot(), {.gap = -1}), InvalidArgument);
    BOOST_CHECK_THROW(laid_out(slot(), {.tolerance = 0}), InvalidArgument);
}

BOOST_AUTO_TEST_SUITE_END()
