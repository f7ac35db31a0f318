#include <cmath>
#include <numbers>
#include <random>

#include "adapters/formats/svg/drawings.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

constexpr double half_turn = std::numbers::pi;

void check_same_data(std::string_view a, std::string_view b) {
    BOOST_TEST(have_same_curves(read_path_data(a), read_path_data(b)), a << " is not " << b);
}

void check_svg_length(const Document& document, double length) {
    BOOST_TEST(total_length(document) == length, boost::test_tools::tolerance(1e-9));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(svg_shapes)

BOOST_AUTO_TEST_CASE(commands_give_their_control_points_with_y_up) {
    const Document document = read_path_data("M1 2 L3 4 H5 V6 Q7 8 9 10 C1 2 3 4 5 7 Z");
    BOOST_TEST((
        plane_path(document) ==
        Path2::chain({Curve2({{1, -2}, {3, -4}}), Curve2({{3, -4}, {5, -4}}),
                      Curve2({{5, -4}, {5, -6}}), Curve2({{5, -6}, {7, -8}, {9, -10}}),
                      Curve2({{9, -10}, {1, -2}, {3, -4}, {5, -7}}), Curve2({{5, -7}, {1, -2}})})));
    BOOST_TEST((document.paths[0].closed && document.notes.empty()));
}

BOOST_AUTO_TEST_CASE(short_spellings_mean_the_long_ones) {
    check_same_data("M1.5.5-2-.25+1e1,2E-1", "M 1.5 0.5 L -2 -0.25 L 10 0.2");
    check_same_data("m1 1 2 0 0 2h1 1v-1-1", "M1 1 L3 1 L3 3 L4 3 L5 3 L5 2 L5 1");
    check_same_data("M1 1c1 0 2 1 2 2 0 1 1 2 2 2", "M1 1 C2 1 3 2 3 3 C3 4 4 5 5 5");
    check_same_data("M0 0a5 5 0 016 0 5 5 0 10.5.5", "M0 0 A5 5 0 0 1 6 0 A5 5 0 1 0 6.5 0.5");
    check_same_data("M1 1h2v2zl0 5zm1 1h1", "M1 1 H3 V3 Z M1 1 V6 Z M2 2 H3");
}

BOOST_AUTO_TEST_CASE(a_control_point_is_mirrored_only_after_its_own_kind) {
    check_same_data("M0 0C0 1 1 2 2 2S4 1 4 0s1-2 2-2", "M0 0C0 1 1 2 2 2C3 2 4 1 4 0C4-1 5-2 6-2");
    check_same_data("M0 0Q1 1 2 0T4 0t2 0", "M0 0Q1 1 2 0Q3-1 4 0Q5 1 6 0");
    check_same_data("M0 0Q1 1 2 0S3 1 4 0T5 1", "M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 5 1");
    check_same_data("M0 0C0 1 1 2 2 2ZS4 1 4 0", "M0 0C0 1 1 2 2 2Z M0 0C0 0 4 1 4 0");
}

BOOST_AUTO_TEST_CASE(closing_adds_a_line_unless_the_gap_is_rounding) {
    for (const char* scale : {"e-30", "", "e30"}) {
        const Document rounded =
            read_path_data(fmt::format("m.7{0} 0 l.1{0} 1{0} .2{0} 0 -.3{0}-1{0}z", scale));
        BOOST_TEST(plane_path(rounded).segments().size() == 3);
        BOOST_TEST(is_seamless(rounded.paths[0]));
    }
    BOOST_TEST(plane_path(read_path_data("m0 0 1 1 1 0 -2 -.999999999999z")).segments().size() ==
               4);
    BOOST_TEST(!read_path_data("M0 0 1 1 1 0 0 0").paths[0].closed);
}

BOOST_AUTO_TEST_CASE(what_has_no_length_is_dropped) {
    check_same_data("M0 0h0L1 1c0 0 0 0 0 0a5 5 0 1 1 0 0L2 0", "M0 0 1 1 2 0");
    BOOST_TEST(has_note(read_path_data("M5 5M6 6zM7 7h0M0 0h1"), {"3 lone point"}));
}

BOOST_AUTO_TEST_CASE(radii_out_of_range_are_corrected) {
    check_same_data("M0 0A0 5 0 0 1 3 4", "M0 0L3 4");
    check_same_data("M0 0A-5-6 0 0 1 3 4", "M0 0A5 6 0 0 1 3 4");
    check_svg_box(read_path_data("M0 0A1 2 0 0 1 10 0"), {0, -10}, {10, 0});
    check_svg_box(read_path_data("M.1 0a.3 .3 0 0 0 .6 0"), {0.1, 0}, {0.7, 0.3});
}

BOOST_AUTO_TEST_CASE(a_flat_arc_keeps_its_height) {
    const double height = plane_path(read_path_data("M-1 0A1e12 1e12 0 0 1 1 0"))(0.5)[1];
    BOOST_TEST(height / 0.5e-12 == 1, boost::test_tools::tolerance(1e-12));
}

// The ends and flags are made from a known centre and angles, which the reader has to find again.
BOOST_AUTO_TEST_CASE(random_arcs_lie_on_their_ellipses) {
    std::mt19937 random(1);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    for (int trial = 0; trial < 200; ++trial) {
        const double scale = std::pow(10, between(-9, 9));
        const Point2 centre{scale * between(-9, 9), scale * between(-9, 9)};
        const double a = scale * between(1, 5);
        const double b = scale * between(1, 5);
        const double tilt = between(-7, 7);
        const double first = between(-7, 7);
        const double sweep = between(0.05, 6.2) * (trial % 2 == 0 ? 1 : -1);
        const Point2 u{std::cos(tilt), std::sin(tilt)};
        const Point2 v{-u[1], u[0]};
        const auto at = [&](double t) {
            return centre + a * std::cos(t) * u + b * std::sin(t) * v;
        };
        const Document document = read_path_data(
            fmt::format("M{} {}A{} {} {} {:d} {:d} {} {}", at(first)[0], at(first)[1], a, b,
                        tilt * 180 / half_turn, std::abs(sweep) > half_turn, sweep > 0,
                        at(first + sweep)[0], at(first + sweep)[1]));
        const auto found = [&](double share) {
            const Point2 point = plane_path(document)(plane_path(document).interval().at(share));
            return Point2{point[0], -point[1]};
        };
        BOOST_TEST(is_seamless(document.paths[0]));
        BOOST_TEST(distance(found(0.5), at(first + sweep / 2)) < 1e-10 * scale);
        const Point2 offset = found(between(0, 1)) - centre;
        BOOST_TEST(std::abs(std::hypot(dot(offset, u) / a, dot(offset, v) / b) - 1) < 1e-10);
    }
}

BOOST_AUTO_TEST_CASE(basic_shapes_have_their_perimeters) {
    for (const auto& [shape, length] : std::initializer_list<std::pair<const char*, double>>{
             {R"(<circle cx="3" r="2"/>)", 4 * half_turn},
             {R"(<ellipse ry="2"/>)", 4 * half_turn},
             {R"(<ellipse rx="2" ry="1"/>)", 9.688448220547676},
             {R"(<line x1="1" x2="4" y2="4"/>)", 5},
             {R"(<polyline points="0,0 3,0 3,4"/>)", 7},
             {R"(<polygon points="0,0 3,0 3,4"/>)", 12},
             {R"(<rect width="4" height="3" rx="1" ry="0"/>)", 14},
             {R"(<rect width="4" height="3" rx="-1" ry="1"/>)", 6 + 2 * half_turn},
             {R"(<rect width="4" height="2" rx="9"/>)", 9.688448220547676}}) {
        const Document document = read_svg_body(shape);
        check_svg_length(document, length);
        BOOST_TEST(is_seamless(document.paths[0]), shape);
    }
    const Document pill = read_svg_body(R"(<rect x=".1" y=".1" width=".7" height=".3" ry="9"/>)");
    BOOST_TEST(plane_path(pill).segments().size() == 4);
}

BOOST_AUTO_TEST_CASE(lengths_may_have_units_or_be_relative) {
    check_svg_box(read_svg_body(R"(<rect x="1in" y="72pt" width="10%" height="10%"/>)"), {96, 96},
                  {116, 106});
    check_svg_box(read_svg_body(R"(<line x1="2.54cm" y1="6pc" x2="50.8mm" y2="1e2px"/>)"), {96, 96},
                  {192, 100});
    check_svg_length(read_svg_body(R"(<circle r="10%"/>)"), 2 * half_turn * std::sqrt(250));
    const Document in_em =
        read_svg_body(R"(<g font-size="10"><line font-size="200%" x2="1em" y2="1ex"/></g>)");
    check_svg_box(in_em, {0, 0}, {20, 10});
    BOOST_TEST(has_note(in_em, {"font", "line at line 2"}));
}

BOOST_AUTO_TEST_CASE(the_source_is_the_kind_of_curve_as_placed) {
    const Document document = read_svg_body(R"svg(
        <path d="M0 0h1 M0 0h1v1 M0 0q1 1 2 0 M0 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0z"/>
        <path d="M0 0a1 1 0 0 0 2 0z M0 0a2 1 0 0 0 2 0"/>
        <circle r="1" transform="rotate(33)"/><circle r="1" transform="skewX(9)"/>
        <ellipse rx="1" ry="2" transform="scale(2 1)"/>)svg");
    std::string sources;
    for (const NamedPath& named : document.paths) sources += named.source + ' ';
    BOOST_TEST(sources == "line polyline bezier circle bezier ellipse circle ellipse circle ");
}

BOOST_AUTO_TEST_SUITE_END()
