#include <bezkit/bezkit.hpp>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <numbers>

#include "adapters/formats/dxf/dxf_samples.hpp"
#include "adapters/support/sample_files.hpp"

namespace bezkit::test::dxf {
namespace {

using std::numbers::pi;

const auto closely = boost::test_tools::tolerance(1e-9);

Path3 curve_of(std::string_view entity) {
    return in_space(only_path(entity).path);
}

double length_of(std::string_view entity) {
    return total_length({{only_path(entity)}});
}

Point3 middle_of(const Path3& path) {
    return path(path.interval().at(0.5));
}

/// The largest value of `error` at points all along the path.
template <class Error>
double worst_along(const Path3& path, const Error& error) {
    double worst = 0;
    for (int i = 0; i <= 100; ++i)
        worst = std::max(worst, std::abs(error(path(path.interval().at(i / 100.0)))));
    return worst;
}

double off_circle(const Path3& path, const Point3& centre, double radius) {
    return worst_along(path, [&](const Point3& p) { return distance(p, centre) - radius; });
}

std::string knots(std::initializer_list<double> values) {
    std::string groups;
    for (const double value : values) groups += fmt::format(" 40={} ", value);
    return groups;
}

const std::string square_points = " 10=0 20=0 10=6 20=0 10=6 20=6 10=0 20=6 ";

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_curves)

BOOST_AUTO_TEST_CASE(a_path_is_plane_only_if_every_z_is_0) {
    const NamedPath flat = only_path("0=LINE 10=1 20=2 30=0 11=3 21=4");
    BOOST_TEST((std::get<Path2>(flat.path) == Path2(Curve2({{1, 2}, {3, 4}}))));
    BOOST_TEST(flat.source == "line");
    // A line is in world coordinates, whatever its extrusion.
    const NamedPath raised = only_path("0=LINE 10=1 20=2 11=3 21=4 31=5 230=-1");
    BOOST_TEST((std::get<Path3>(raised.path) == Path3(Curve3({{1, 2, 0}, {3, 4, 5}}))));
}

BOOST_AUTO_TEST_CASE(circles_are_exact_and_closed) {
    const NamedPath circle = only_path("0=CIRCLE 10=1 20=2 30=3 40=5");
    BOOST_TEST((circle.closed && circle.source == "circle"));
    BOOST_TEST(off_circle(in_space(circle.path), {1, 2, 3}, 5) < 1e-14);
    BOOST_TEST(length_of("0=CIRCLE 10=0 20=0 40=1e-30") == 2e-30 * pi, closely);
    BOOST_TEST((curve_of("0=CIRCLE 10=1 20=2 30=3 40=-5") == in_space(circle.path)));
}

BOOST_AUTO_TEST_CASE(arcs_run_counter_clockwise_and_are_exact_at_quarter_angles) {
    const auto arc = [](double start, double end) {
        return fmt::format("0=ARC 10=0 20=0 40=3 50={} 51={}", start, end);
    };
    constexpr Point3 quarters[] = {{3, 0, 0}, {0, 3, 0}, {-3, 0, 0}, {0, -3, 0}};
    for (int start = -5; start <= 5; ++start) {
        for (const int step : {-3, -1, 1, 2, 4}) {
            const std::string entity = arc(90 * start, 90 * (start + step));
            BOOST_TEST((curve_of(entity).start() == quarters[start & 3]));
            BOOST_TEST((curve_of(entity).end() == quarters[(start + step) & 3]));
            BOOST_TEST(length_of(entity) == 1.5 * pi * (step < 0 ? step + 4 : step), closely);
        }
    }
    BOOST_TEST(only_path(arc(30.1, 390.1)).closed);
    BOOST_TEST(length_of(arc(359.5, 0)) == pi / 120, closely);
}

BOOST_AUTO_TEST_CASE(extrusions_follow_the_arbitrary_axis_algorithm) {
    const std::string arc = "0=ARC 10=1 20=2 30=3 40=1 50=0 51=90 ";
    BOOST_TEST((curve_of(arc + "210=0 220=0 230=-1").start() == Point3{-2, 2, -3}));
    BOOST_TEST((curve_of(arc + "210=0 220=0 230=-1").end() == Point3{-1, 3, -3}));
    BOOST_TEST((curve_of(arc + "210=7 220=0 230=0").start() == Point3{3, 2, 2}));
    BOOST_TEST((curve_of(arc + "210=0 220=1 230=0").end() == Point3{-1, 3, 3}));
    BOOST_TEST((curve_of(arc + "210=0 220=0 230=0") == curve_of(arc)));
    // The rule changes at 1/64 from the pole.
    const std::string circle = "0=CIRCLE 10=0 20=0 40=1 230=1 ";
    BOOST_TEST(curve_of(circle + "210=0.015").start()[0] > 0.999);
    BOOST_TEST(curve_of(circle + "210=0.016").start()[1] == 1);
}

BOOST_AUTO_TEST_CASE(ellipses_turn_about_their_extrusion) {
    const std::string ellipse = "0=ELLIPSE 10=1 20=1 11=0 21=4 40=0.5 ";
    const auto error = [](const Point3& p) {
        return std::hypot((p[0] - 1) / 2, (p[1] - 1) / 4) - 1;
    };
    BOOST_TEST(worst_along(curve_of(ellipse), error) < 1e-15);
    const std::string quarter = fmt::format("{}41=0 42={} ", ellipse, pi / 2);
    BOOST_TEST((curve_of(quarter).end() == Point3{-1, 1, 0}));
    BOOST_TEST((curve_of(quarter + "230=-1").end() == Point3{3, 1, 0}));
    BOOST_TEST(only_path(quarter).source == "ellipse");
    for (const char* end : {"6.283185307179586", "6.283185", "6.28319", "6.2832", "0"})
        BOOST_TEST(only_path(ellipse + "41=0 42=" + end).closed);
    BOOST_TEST(!only_path(ellipse + "41=0 42=6.28").closed);
}

BOOST_AUTO_TEST_CASE(a_bulge_is_the_sagitta_over_half_the_chord) {
    for (const double bulge : {1e-300, 1e-12, -1e-6, 0.3, -0.6, 1.0, -1.0, 2.5, 1e6}) {
        const std::string entity = fmt::format("0=LWPOLYLINE 10=-1 20=0 42={} 10=1 20=0", bulge);
        const Path3 path = curve_of(entity);
        const double radius = (1 / bulge + bulge) / 2;
        BOOST_TEST((path.start() == Point3{-1, 0, 0} && path.end() == Point3{1, 0, 0}));
        BOOST_TEST(std::abs(middle_of(path)[1] / bulge + 1) < 1e-15);
        BOOST_TEST(length_of(entity) == 4 * std::atan(bulge) * radius, closely);
        if (std::abs(bulge) < 0.1) continue;
        BOOST_TEST(off_circle(path, {0, radius - bulge, 0}, std::abs(radius)) <
                   1e-15 * std::abs(radius));
    }
}

BOOST_AUTO_TEST_CASE(both_kinds_of_polyline_agree) {
    const NamedPath light = only_path(
        "0=LWPOLYLINE 90=3 70=1 38=2 10=0 20=0 10=4 20=0 40=1 41=1 10=4 20=3 42=1 230=-1");
    const NamedPath heavy = only_path(
        "0=POLYLINE 70=1 10=0 20=0 30=2 230=-1 0=VERTEX 10=0 20=0 0=VERTEX 10=4 20=0 "
        "0=VERTEX 10=4 20=3 42=1 0=SEQEND");
    BOOST_TEST((light.path == heavy.path && light.closed && light.source == "polyline"));
    BOOST_TEST((in_space(light.path).segments()[0].end() == Point3{-4, 0, -2}));
    BOOST_TEST(total_length({{light}}) == 7 + 2.5 * pi, closely);
}

BOOST_AUTO_TEST_CASE(repeated_vertices_make_no_segments) {
    const std::string entity =
        "0=LWPOLYLINE 70=1 10=1 20=0 42=5 10=1 20=0 10=4 20=0 10=4 20=4 10=1.0000000000000002 20=0";
    BOOST_TEST(curve_of(entity).segments().size() == 3);
    BOOST_TEST(length_of(entity) == 12, closely);
}

BOOST_AUTO_TEST_CASE(polylines_in_space_and_smoothed_ones) {
    BOOST_TEST(length_of("0=POLYLINE 70=9 0=VERTEX 10=0 20=0 30=0 42=1 0=VERTEX 10=1 20=2 30=2 "
                         "0=SEQEND") == 6,
               closely);
    BOOST_TEST(length_of("0=POLYLINE 70=4 0=VERTEX 10=9 20=9 70=16 0=VERTEX 10=0 20=0 70=8 "
                         "0=VERTEX 10=3 20=4 70=8 0=VERTEX 10=7 20=7 70=16 0=SEQEND") == 5,
               closely);
}

BOOST_AUTO_TEST_CASE(weights_may_follow_their_points_or_come_together) {
    const std::string start = "0=SPLINE 71=2" + knots({0, 0, 0, 1, 1, 1});
    for (const char* rest :
         {"10=1 20=0 41=1 10=1 20=1 41=1 10=0 20=1 41=2",
          "41=1 41=1 41=2 10=1 20=0 10=1 20=1 10=0 20=1", "10=1 20=0 10=1 20=1 10=0 20=1 41=2"}) {
        BOOST_TEST(off_circle(curve_of(start + rest), {}, 1) < 1e-15);
        BOOST_TEST(only_path(start + rest).source == "bspline");
    }
}

BOOST_AUTO_TEST_CASE(a_degree_or_knots_that_are_left_out_follow_from_the_rest) {
    const Path3 bezier(Curve3({{0, 0, 0}, {6, 0, 0}, {6, 6, 0}, {0, 6, 0}}));
    const std::string clamped = knots({0, 0, 0, 0, 1, 1, 1, 1});
    BOOST_TEST((curve_of("0=SPLINE" + clamped + square_points) == bezier));
    BOOST_TEST((curve_of("0=SPLINE 71=3" + square_points) == bezier));
    BOOST_TEST((curve_of("0=SPLINE 71=3 11=9 21=9 11=8 21=7" + clamped + square_points) == bezier));
    BOOST_TEST((curve_of("0=HELIX 100=AcDbSpline 71=3" + clamped + square_points +
                         "100=AcDbHelix 10=5 20=5 11=1 21=1 40=3 41=2") == bezier));
}

BOOST_AUTO_TEST_CASE(every_way_of_writing_a_periodic_spline_gives_the_same_loop) {
    const std::string wrapped = square_points + "10=0 20=0 10=6 20=0 10=6 20=6";
    for (const std::string& data : {knots({0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}) + wrapped,
                                    knots({0, 1, 2, 3, 4}) + square_points, square_points,
                                    knots({0, 0, 0, 0, 1, 1, 1, 1}) + square_points}) {
        const NamedPath loop = only_path("0=SPLINE 70=11 71=3" + data);
        const Path3 path = in_space(loop.path);
        BOOST_TEST((loop.closed && path.segments().size() == 4));
        // A uniform cubic's joints are at (a + 4b + c) / 6.
        for (const Curve3& segment : path.segments()) {
            BOOST_TEST(std::abs(segment.start()[0] - 3) == 2, closely);
            BOOST_TEST(std::abs(segment.start()[1] - 3) == 2, closely);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_closed_flag_closes_only_what_rounding_left_open) {
    const std::string start = "0=SPLINE 70=1 71=3" + knots({0, 0, 0, 0, 1, 1, 1, 1});
    BOOST_TEST(only_path(start + "10=0 20=0 10=6 20=0 10=6 20=6 10=0 20=0.000001").closed);
    const Document open = read_bytes(file_of(start + square_points));
    BOOST_TEST((!open.paths.at(0).closed && has_note(open, {"SPLINE", "ends do not meet"})));
}

BOOST_AUTO_TEST_CASE(fit_points_are_interpolated_over_chord_length) {
    // With two chords of 5, natural ends give x' = 4/5 and y' = 9/10 at the start.
    const std::string arch = "0=SPLINE 71=3 74=3 11=0 21=0 11=4 21=3 11=8 21=0 ";
    const Curve3 natural = curve_of(arch).segments().at(0);
    BOOST_TEST(distance(natural.points()[1], {4.0 / 3, 1.5, 0}) < 1e-14);
    BOOST_TEST((natural.end() == Point3{4, 3, 0}));
    const Path3 steep = curve_of(arch + "12=0 22=2 13=0 23=-1");
    BOOST_TEST(distance(steep.segments().at(0).points()[1], {0, 5.0 / 3, 0}) < 1e-14);
    BOOST_TEST(distance(steep.segments().at(1).points()[2], {8, 5.0 / 3, 0}) < 1e-14);

    const std::string diamond = "0=SPLINE 70=3 11=1 21=0 11=0 21=1 11=-1 21=0 11=0 21=-1 ";
    BOOST_TEST(only_path(diamond).closed);
    BOOST_TEST(distance(curve_of(diamond).segments()[0].points()[1], {1, 0.5, 0}) < 1e-14);
    const Path3 led = curve_of(diamond + "11=1 21=0 12=1 22=0");
    BOOST_TEST((led.segments().size() == 4 && led.segments().back().points()[2][1] == 0));
}

BOOST_AUTO_TEST_CASE(entities_without_length_are_counted) {
    const Document document = read_bytes(file_of(fmt::format(
        "{} 0=LINE 10=1 20=1 11=1 21=1 0=CIRCLE 10=0 20=0 40=0 0=ARC 10=0 20=0 40=1 50=5 51=5 "
        "0=LWPOLYLINE 70=1 10=1 20=1 0=POLYLINE 0=SEQEND 0=SPLINE 11=1 21=1 "
        "0=ELLIPSE 10=0 20=0 11=0 21=0 40=1",
        unit_line)));
    BOOST_TEST(document.paths.size() == 1);
    for (const char* type :
         {"LINE", "CIRCLE", "ARC", "LWPOLYLINE", "POLYLINE", "SPLINE", "ELLIPSE"})
        BOOST_TEST(has_note(document, {fmt::format("1 {} without length", type)}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit::test::dxf
