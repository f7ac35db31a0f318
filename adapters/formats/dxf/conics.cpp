// LINE, CIRCLE, ARC and ELLIPSE. Each round one is an affine image of an arc of the unit circle.

#include <bezkit/conic.hpp>

#include <cmath>
#include <numbers>

#include "formats/dxf/axes.hpp"
#include "formats/dxf/shapes.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

constexpr double radians_in_turn = 2 * std::numbers::pi;

/// Angles that differ by less, in turns, are the same but for rounding.
constexpr double angle_rounding = 1e-13;

/// A counter-clockwise stretch of the unit circle.
struct Sweep {
    /// In radians.
    Interval angles;
    bool is_whole;
};

Sweep whole_turn_from(double radians) {
    return {{radians, radians + radians_in_turn}, true};
}

/// For angles of any size, in a unit of which `turn` make a turn. Equal ones give a whole turn.
Sweep sweep_between(double start, double end, double turn) {
    const auto in_first_turn = [&](double angle) {
        const double rest = std::fmod(angle, turn);
        return rest < 0 ? rest + turn : rest;
    };
    const auto radians = [&](double angle) { return angle * (radians_in_turn / turn); };
    start = in_first_turn(start);
    end = in_first_turn(end);
    if (std::abs(std::remainder(end - start, turn)) <= angle_rounding * turn)
        return whole_turn_from(radians(start));
    return {{radians(start), radians(end < start ? end + turn : end)}, false};
}

Path3 image_of(const Sweep& sweep, const Point3& centre, const Point3& x, const Point3& y) {
    return transform(circular_arc({0, 0}, 1, sweep.angles),
                     [&](const Point2& p) { return centre + (p[0] * x + p[1] * y); });
}

std::optional<Shape> circular_shape(const Record& record, const Sweep& sweep) {
    const Affine axes = object_axes(normal_of(record));
    const Point3 centre = axes(record.point(10));
    // AutoCAD ignores its sign.
    const double radius = std::abs(record.number(40));
    if (radius == 0) return std::nullopt;
    return Shape{image_of(sweep, centre, radius * axes.x, radius * axes.y), "circle",
                 sweep.is_whole, axes.z};
}

Sweep ellipse_sweep(const Record& record) {
    // A whole ellipse ends at 2π, which files round to as few as four decimals.
    constexpr double rounding_of_turn = 2e-5;
    const double start = record.number_or(41, 0);
    const double end = record.number_or(42, radians_in_turn);
    const bool is_whole = std::abs(end - start - radians_in_turn) <= rounding_of_turn;
    return sweep_between(start, is_whole ? start : end, radians_in_turn);
}

}  // namespace

std::optional<Shape> line_shape(const Record& record) {
    const Point3 start = record.point(10);
    const Point3 end = record.point(11);
    if (start == end) return std::nullopt;
    return Shape{Path3(Curve3({start, end})), "line"};
}

std::optional<Shape> circle_shape(const Record& record) {
    return circular_shape(record, whole_turn_from(0));
}

std::optional<Shape> arc_shape(const Record& record) {
    const double start = record.number(50);
    const double end = record.number(51);
    if (std::abs(end - start) <= angle_rounding * 360) return std::nullopt;
    return circular_shape(record, sweep_between(start, end, 360));
}

std::optional<Shape> ellipse_shape(const Record& record) {
    const Point3 centre = record.point(10);
    const Point3 major = record.point(11);
    const double ratio = record.number(40);
    if (major == Point3{}) return std::nullopt;
    const auto across = bezkit::detail::direction_of(cross(normal_of(record), major));
    if (!across) record.fail("has its major axis along its extrusion direction");
    const Point3 minor = ratio * std::hypot(major[0], major[1], major[2]) * *across;
    const Sweep sweep = ellipse_sweep(record);
    return Shape{image_of(sweep, centre, major, minor), "ellipse", sweep.is_whole};
}

}  // namespace bezkit::formats::detail::dxf
