#pragma once

#include <bezkit/detail/affine.hpp>
#include <bezkit/reduce.hpp>

#include <memory>
#include <numbers>
#include <string_view>
#include <variant>

// The elementary curves of CAD files, with the parameters that CAD kernels give them. Functions
// throw InvalidCurve where the numbers describe no curve.

namespace bezkit::detail::parametric {

inline constexpr double full_turn = 2 * std::numbers::pi;

/// origin + t direction, where the direction has length 1.
struct Line {
    Point3 origin;
    Point3 direction;
};

/// On two perpendicular axes of length 1, from the centre or the vertex:
/// (a cos t, b sin t) with a >= b, (t² / 4a, t), or (a cosh t, b sinh t).
struct Conic {
    enum class Kind { ellipse, parabola, hyperbola };

    Kind kind;
    Point3 centre;
    Point3 x_axis;
    Point3 y_axis;
    double a;
    double b;
    bool is_circle = false;
};

/// Its interval is the arc's range.
using Spline = std::shared_ptr<const Path3>;

struct Arc;

/// The basis, moved by `distance` in the direction of normal × tangent. It is no offset itself,
/// and has the arc's range.
struct Offset {
    std::shared_ptr<const Arc> basis;
    Point3 normal;
    double distance;
};

/// A stretch of one elementary curve.
struct Arc {
    std::variant<Line, Conic, Spline, Offset> form;
    Interval range;
    /// If it only approximates the curve that was meant, how closely.
    double deviation = 0;
};

Arc line_between(const Point3& start, const Point3& end);
Arc spline_arc(Path3 path);

/// An ellipse with a < b is turned by a quarter, and its range with it.
Arc conic_arc(Conic conic, Interval range);

/// An offset of an offset in another direction is approximated within `tolerance`.
Arc offset_arc(const Arc& basis, const Point3& normal, double distance, double tolerance);

/// A line or a conic goes on beyond its range. Throws Undefined where an offset has no direction.
Point3 point_at(const Arc& arc, double t);
Point3 derivative_at(const Arc& arc, double t);

/// The parameter of the foot of a point that lies on or near the curve. For a line or a conic it
/// may lie outside the range, and for an ellipse it is the angle that is nearest to the range.
double parameter_of(const Arc& arc, const Point3& point);

/// Roughly how far its points lie apart.
double size_of(const Arc& arc);

/// The stretch over `range`. On a closed arc that may pass the end, and go on from the start. An
/// ellipse's range is shifted by whole turns, to start in the first.
Arc part_of(const Arc& arc, Interval range);

/// The same points backwards: at -t, at 2π - t on an ellipse, and over the same range on a spline.
Arc reversed(const Arc& arc);

/// Exact, except for an offset under a map that changes angles, which is approximated within
/// `tolerance`. Points keep their fractions of the range. A circle stays one while its image is
/// round within a ten-thousandth, since files round their matrices.
Arc transformed(const Arc& arc, const Affine& map, double tolerance);

/// "line", "circle", "ellipse", "parabola", "hyperbola", "bspline" or "offset".
std::string_view kind_of(const Arc& arc);

/// The Bézier form over the same range: exact, except that an offset becomes cubics.
Approximation<3> to_path(const Arc& arc, double tolerance);

/// The ends of the range, and between them the parameters at which the arc may not be smooth.
std::vector<double> breaks_of(const Arc& arc);

}  // namespace bezkit::detail::parametric
