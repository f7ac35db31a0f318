#include "formats/iges/conics.hpp"

#include <fmt/format.h>

namespace bezkit::formats::detail::iges {
namespace {

using parametric::Conic;
using parametric::full_turn;

/// Counter-clockwise, and all the way round if the ends coincide.
Interval angles_between(const Conic& ellipse, const Point3& start, const Point3& end,
                        double resolution) {
    const auto angle = [&](const Point3& point) {
        const double t = parameter_of(parametric::Arc{ellipse, {0, full_turn}}, point);
        return t > full_turn - 1e-12 ? 0 : t;
    };
    const double first = angle(start);
    const double last = angle(end);
    const double same = std::max(std::min(resolution, 1e-6 * ellipse.b), 1e-12 * ellipse.a);
    if (distance(start, end) <= same || first == last) return {first, first + full_turn};
    return {first, last > first ? last : last + full_turn};
}

/// a x² + c y² + d x + e y + f = 0, on axes that are turned so that there is no term in x y.
struct Equation {
    Point3 x_axis;
    Point3 y_axis;
    double a, c, d, e, f;

    /// The same on axes that are turned by a further quarter.
    Equation turned() const { return {y_axis, -x_axis, c, a, e, -d, f}; }
    Point3 at(double x, double y) const { return x * x_axis + y * y_axis; }
};

Equation read_equation(const Parameters& own, double unit) {
    const double largest =
        std::max({std::abs(own.number(1)), std::abs(own.number(2)), std::abs(own.number(3))});
    if (!std::isnormal(largest)) throw InvalidCurve("its equation is not that of a conic");
    const auto term = [&](std::size_t position) { return own.number(position) / largest; };
    const double a = term(1);
    const double b = term(2);
    const double c = term(3);
    const double turn = b == 0 ? 0 : std::atan(b / (a - c)) / 2;
    const double cos = std::cos(turn);
    const double sin = std::sin(turn);
    return {{cos, sin, 0},
            {-sin, cos, 0},
            a * cos * cos + b * cos * sin + c * sin * sin,
            a * sin * sin - b * cos * sin + c * cos * cos,
            (term(4) * cos + term(5) * sin) * unit,
            (term(5) * cos - term(4) * sin) * unit,
            term(6) * unit * unit};
}

Conic parabola_of(Equation own) {
    if (std::abs(own.a) > std::abs(own.c)) own = own.turned();
    if (own.d * own.c > 0) own = own.turned().turned();
    const double y = -own.e / (2 * own.c);
    const double x = (own.c * y * y - own.f) / own.d;
    return {Conic::Kind::parabola, own.at(x, y), own.x_axis, own.y_axis, -own.d / (4 * own.c), 1};
}

/// A hyperbola's branch is the one on the side of `start`.
Conic central_conic_of(Equation own, const Point3& start) {
    const double x = -own.d / (2 * own.a);
    const double y = -own.e / (2 * own.c);
    const Point3 centre = own.at(x, y);
    const double level = own.a * x * x + own.c * y * y - own.f;
    const bool is_ellipse = own.a * own.c > 0;
    if (is_ellipse ? std::abs(own.a) > std::abs(own.c) : level / own.a < 0) own = own.turned();
    if (!is_ellipse && dot(start - centre, own.x_axis) < 0) own = own.turned().turned();
    return {is_ellipse ? Conic::Kind::ellipse : Conic::Kind::hyperbola,
            centre,
            own.x_axis,
            own.y_axis,
            std::sqrt(level / own.a),
            std::sqrt(std::abs(level / own.c)),
            own.a == own.c};
}

/// The standard's parameter is an ellipse's angle from the x axis, a parabola's coordinate across
/// its axis, and t in a hyperbola's (a sec t, b tan t). The last two rise from start to end.
ParametricCurve conic_between(Conic conic, const Point3& start, const Point3& end,
                              double resolution, double unit) {
    if (conic.kind == Conic::Kind::ellipse) {
        const Interval angles = angles_between(conic, start, end, resolution);
        const double turned = angles.start + std::atan2(conic.x_axis[1], conic.x_axis[0]);
        const double first = turned - full_turn * std::floor(turned / full_turn + 1e-12);
        return whole(conic_arc(conic, angles), {first, first + angles.length()});
    }
    if (dot(end - start, conic.y_axis) < 0) conic.y_axis = -conic.y_axis;
    parametric::Arc arc = conic_arc(conic, {});
    arc.range = {parameter_of(arc, start), parameter_of(arc, end)};
    if (!(arc.range.length() > 0)) throw InvalidCurve("its ends coincide");
    const auto own = [&](double t) {
        return conic.kind == Conic::Kind::parabola ? t / unit : std::atan(std::sinh(t));
    };
    return whole(arc, {own(arc.range.start), own(arc.range.end)});
}

}  // namespace

ParametricCurve read_circular_arc(const Parameters& own, const Units& units) {
    const auto point = [&](std::size_t first) {
        return Point3{own.number(first), own.number(first + 1), own.number(1)} * units.length;
    };
    const double radius = distance(point(2), point(4));
    if (radius == 0) return {};
    const Conic circle{Conic::Kind::ellipse, point(2), {1, 0, 0}, {0, 1, 0}, radius, radius, true};
    return whole(conic_arc(circle, angles_between(circle, point(4), point(6), units.resolution)));
}

ParametricCurve read_conic_arc(const IgesFile& file, Index entity, const Units& units,
                               Findings& findings) {
    const Parameters own(file, entity);
    const auto point = [&](std::size_t first) {
        return Point3{own.number(first), own.number(first + 1), own.number(7)} * units.length;
    };
    const Equation equation = read_equation(own, units.length);
    // Rounded coefficients make a turned parabola a very long ellipse or hyperbola.
    const double flatness = std::min(std::abs(equation.a), std::abs(equation.c));
    const bool is_parabola = flatness <= (file.entities[entity].fields[form] == 3 ? 1e-5 : 1e-14);
    Conic conic = is_parabola ? parabola_of(equation) : central_conic_of(equation, point(8));
    conic.centre[2] = point(8)[2];
    if (!(conic.a > 0 && conic.b > 0 && std::isfinite(conic.a + conic.b + norm(conic.centre))))
        throw InvalidCurve("its equation is not that of a conic");
    ParametricCurve curve =
        conic_between(conic, point(8), point(10), units.resolution, units.length);
    const double off = std::max(distance(curve.spans[0].start(), point(8)),
                                distance(curve.spans[0].end(), point(10)));
    if (!(off <= std::max(10 * units.resolution, size_of(curve) / 100))) {
        findings.flaw(file.describe(
            {entity, fmt::format("has an end that lies {:.3g} mm off its conic", off)}));
    }
    return curve;
}

}  // namespace bezkit::formats::detail::iges
