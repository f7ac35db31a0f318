// The small files in data/cases/reading, each of which OCCT's translators misread.

#include <boost/test/unit_test.hpp>

#include <numbers>

#include "adapters/support/sample_files.hpp"
#include "support/curves.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

namespace {

constexpr double half_turn = std::numbers::pi;
const double diagonal = std::sqrt(0.5);
/// Of a quarter of the ellipse with the half axes 10 and 5.
const double quarter_ellipse = 10 * std::comp_ellint_2(std::sqrt(0.75));

/// Of y = x² / (4 f), from its vertex to x.
double parabola_length(double f, double x) {
    const double slope = x / (2 * f);
    return f * (slope * std::hypot(1, slope) + std::asinh(slope));
}

/// By Simpson's rule, from the speed over [0, 1].
double integral(double (*speed)(double)) {
    constexpr int steps = 2000;
    double sum = 0;
    for (int i = 0; i <= steps; ++i)
        sum += (i % steps == 0 ? 1 : 2 + 2 * (i % 2)) * speed(double(i) / steps);
    return sum / (3 * steps);
}

/// Of x² - y² = 9 from y = -4 to 4, and of the Bézier curve on (0, 0), (1, 2) and (3, 0).
const double hyperbola_length =
    integral([](double u) { return 8 * std::sqrt(1 + 16 * u * u / (9 + 16 * u * u)); });
const double quadratic_length = integral([](double u) { return std::hypot(2 + 2 * u, 4 - 8 * u); });

struct Answer {
    std::string_view file;
    /// Of the first path and of the last.
    Point3 start;
    Point3 end;
    double length;
    std::size_t paths = 1;
    /// The middle of the first path's interval, where the rest leaves a doubt.
    std::optional<Point3> middle{};
    double tolerance = 1e-9;
};

const Answer answers[] = {
    {"subfigure_scaled_beside_line.igs", {100, 0, 0}, {7, 5, 0}, 27, 2, Point3{110, 0, 0}},
    {"subfigure_scaled.igs", {100, 0, 0}, {120, 0, 0}, 20},
    {"subfigure_rotated.igs", {0, 100, 0}, {0, 110, 0}, 10},
    {"ellipse_tall.igs", {5, 0, 0}, {0, 10, 0}, quarter_ellipse},
    {"parabola_upright.igs", {-2, 1, 0}, {4, 4, 0}, parabola_length(1, 2) + parabola_length(1, 4)},
    {"hyperbola.igs", {5, 4, 0}, {5, -4, 0}, hyperbola_length, 1, Point3{3, 0, 0}},
    {"hyperbola_left.igs", {-5, 4, 0}, {-5, -4, 0}, hyperbola_length, 1, Point3{-3, 0, 0}},
    {"hyperbola_y.igs", {4, 5, 0}, {-4, 5, 0}, hyperbola_length, 1, Point3{0, 3, 0}},
    {"arc_mirrored.igs", {-10, 0, 0}, {0, 10, 0}, 5 * half_turn},
    {"ellipse_mirrored.igs", {-10, 0, 0}, {0, 5, 0}, quarter_ellipse},
    {"chain124.igs", {100, 0, 0}, {100, 10, 0}, 10},
    {"composite_rounded_matrix.igs", {100, 0, 0}, {107.07, 7.07, 0}, 7.07 / diagonal},
    {"subfigure_rounded_matrix.igs", {100, 0, 0}, {107.07, 7.07, 0}, 7.07 / diagonal},
    {"composite_stretched.igs", {100, 0, 0}, {120, 0, 0}, 20},
    {"arc_scaled_matrix.igs", {20, 0, 0}, {0, 20, 0}, 10 * half_turn},
    {"spline_full_knot_weights.igs", {10, 0, 0}, {-10, 0, 0}, 10 * half_turn, 2},
    {"spline_range_rounded.igs", {5, 0, 0}, {10, 0, 0}, 5},
    {"offset_line.igs", {0, 2, 0}, {10, 2, 0}, 10},
    {"polyline_fine.igs", {0, 0, 0}, {20, 0, 0}, 2 * std::hypot(10, 0.0005), 2},
    {"model_scale.igs", {0, 0, 0}, {10, 0, 0}, 10},
    {"unit3_inches.igs", {0, 0, 0}, {254, 0, 0}, 254},
    {"solid_with_face_groups.iges", {5, 0, 10}, {5, 0, 0}, 10 + 20 * half_turn, 3},
    {"terminate_without_number.iges", {0, 0, 0}, {80, 30, 0}, 116.246496, 1, {}, 1e-6},
    {"arc_no_ref_direction.stp", {10, 0, 0}, {0, 10, 0}, 5 * half_turn},
    {"ellipse_no_ref_direction.stp", {10, 0, 0}, {10, 0, 0}, 4 * quarter_ellipse},
    {"asm_no_ref_direction.stp", {100, 0, 0}, {110, 0, 0}, 10},
    {"asm_down_no_ref_direction.stp", {100, 0, 0}, {110, 0, 0}, 10},
    {"circle_0_360_degrees.stp", {10, 0, 0}, {10, 0, 0}, 20 * half_turn},
    {"trim_of_surface_curve_line.stp", {0, 0, 0}, {10, 0, 0}, 10},
    {"trim_of_trim_line.stp", {0, 0, 0}, {5, 0, 0}, 5},
    {"offset_trim_line.stp", {0, 2, 0}, {10, 2, 0}, 10},
    {"trim_of_surface_curve_deg.stp", {10, 0, 0}, {0, 10, 0}, 5 * half_turn},
    {"trim_of_trim_deg.stp", {10, 0, 0}, {0, 10, 0}, 5 * half_turn},
    {"trim_of_trim_shift.stp", {0, 10, 0}, {-10, 0, 0}, 5 * half_turn},
    {"composite_trim.stp", {5, 0, 0}, {10, 5, 0}, 10, 2},
    {"parabola_trim.stp", {5, -10, 0}, {5, 10, 0}, 2 * parabola_length(5, 10)},
    {"closed_trim_over_seam.stp", {0, 5, 0}, {5, 0, 0}, 10, 1, Point3{0, 0, 0}},
    {"mapped_scale.stp", {100, 0, 0}, {120, 0, 0}, 20},
    {"asm_operator_scale.stp", {100, 0, 0}, {120, 0, 0}, 20},
    {"replica_scale.stp", {0, 0, 0}, {20, 0, 0}, 20},
    {"replica_mirror.stp", {10, 0, 0}, {0, -10, 0}, 5 * half_turn},
    {"offset_mixed_units.stp", {0, 0, 0}, {0, 203.2, 0}, 10 + 101.6 * half_turn, 2, {}, 1e-3},
    {"unit_foot_of_inches.stp", {0, 0, 0}, {3048, 0, 0}, 3048},
    {"no_angle_unit.stp", {10, 0, 0}, {0, 10, 0}, 5 * half_turn},
    {"header_data_word.stp", {0, 0, 0}, {10, 0, 0}, 10},
    {"header_data_comment.stp", {10, 0, 0}, {0, 10, 0}, 5 * half_turn},
    {"bare_curve.stp", {0, 0, 0}, {3, 0, 0}, quadratic_length, 1, Point3{1.25, 1, 0}},
    {"scope.stp", {10, 0, 0}, {0, 10, 0}, 5 * half_turn},
};

std::filesystem::path reading_case(std::string_view name) {
    return source_file("data/cases/reading") / name;
}

void check_answer(const Document& document, const Answer& answer) {
    BOOST_TEST_REQUIRE(document.paths.size() == answer.paths);
    const Path3 first = in_space(document.paths.front().path);
    BOOST_TEST(distance(first.start(), answer.start) < answer.tolerance);
    BOOST_TEST(distance(in_space(document.paths.back().path).end(), answer.end) < answer.tolerance);
    BOOST_TEST(std::abs(total_length(document) - answer.length) < answer.tolerance);
    if (const std::optional<Point3> middle = answer.middle)
        BOOST_TEST(distance(first(first.interval().at(0.5)), *middle) < answer.tolerance);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(reading_cases)

BOOST_AUTO_TEST_CASE(each_gives_its_answer_by_default_and_as_written) {
    for (const Answer& answer : answers) {
        BOOST_TEST_INFO_SCOPE(answer.file);
        check_answer(formats::read(reading_case(answer.file)), answer);
        const Document written = formats::read(reading_case(answer.file), as_written);
        check_answer(written, answer);
        BOOST_TEST(!has_note(written, {"through OCCT"}));
        BOOST_TEST(has_note(written, {"no effect"}) == !answer.file.ends_with(".stp"));
    }
}

BOOST_AUTO_TEST_CASE(each_keeps_its_length_in_every_model_format) {
    const Scratch scratch;
    for (const Answer& answer : answers) {
        for (const char* output : {"out.step", "out.iges", "out.brep"}) {
            BOOST_TEST_INFO_SCOPE(answer.file << " to " << output);
            formats::convert(reading_case(answer.file), scratch / output);
            BOOST_TEST(std::abs(total_length(formats::read(scratch / output)) - answer.length) <
                       10 * answer.tolerance);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_is_assumed_is_said) {
    BOOST_TEST(has_note(formats::read(reading_case("model_scale.igs")), {"scale", "0.125"}));
    BOOST_TEST(has_note(formats::read(reading_case("no_angle_unit.stp")), {"warning", "radians"}));
    BOOST_TEST(formats::read(reading_case("unit3_inches.igs")).notes.empty());
}

BOOST_AUTO_TEST_CASE(a_group_only_names_its_members) {
    BOOST_TEST(formats::read(reading_case("solid_with_face_groups.iges")).wires.size() == 3);
}

BOOST_AUTO_TEST_CASE(refusals_give_the_true_reason) {
    check_refused(read_text(reading_case("spline_full_knot_gap.igs")), {"D1", "5 apart"});
    check_refused(read_text(reading_case("points_only.igs")), {"no curves", "3 points"});
    check_refused(read_text(reading_case("compressed.igs")), {"compressed IGES"});
}

BOOST_AUTO_TEST_SUITE_END()
