// Arcs under affine maps. The image of a conic's axes is a pair of conjugate diameters. Shifting
// the parameter turns that pair, and the shift that makes it perpendicular has a closed form.

#include <bezkit/detail/arc.hpp>

namespace bezkit::detail::parametric {
namespace {

/// How far from round the image of a circle may be. Files give matrices in as few as five digits.
constexpr double roundness = 1e-4;

Point3 axis_along(const Point3& vector) {
    const std::optional<Point3> unit = direction_of(vector);
    if (!unit) throw InvalidCurve("the matrix flattens the curve");
    return *unit;
}

/// On the axis `x`, and the one towards `y` that is perpendicular to it.
Conic with_axes(Conic conic, const Point3& x, const Point3& y) {
    conic.x_axis = axis_along(x);
    const Point3 across = y - dot(y, conic.x_axis) * conic.x_axis;
    conic.y_axis = axis_along(norm(across) > 1e-12 * norm(y) ? across : Point3{});
    return conic;
}

Arc parabola_image(Conic conic, Interval range, const Point3& x, const Point3& y) {
    const Point3 square = x / (4 * conic.a);
    const double vertex = -dot(square, y) / (2 * dot(square, square));
    const Point3 across = y + 2 * vertex * square;
    const double speed = norm(across);
    conic.centre += vertex * vertex * square + vertex * y;
    conic.a = speed * speed / (4 * norm(square));
    return conic_arc(with_axes(conic, square, across),
                     {(range.start - vertex) * speed, (range.end - vertex) * speed});
}

Arc conic_image(Conic conic, Interval range, const Affine& map) {
    const Point3 x = map.vector(conic.x_axis);
    const Point3 y = map.vector(conic.y_axis);
    const double scale = norm(x);
    conic.centre = map(conic.centre);
    const double slack = conic.is_circle ? roundness : 1e-14;
    if (std::abs(norm(y) - scale) <= slack * scale &&
        std::abs(dot(x, y)) <= slack * scale * scale) {
        const double factor =
            std::abs(scale - 1) <= (uniform_scale(map, 1e-12) ? 1e-12 : slack) ? 1 : scale;
        conic.a *= factor;
        conic.b *= factor;
        if (conic.kind == Conic::Kind::parabola) range = {range.start * factor, range.end * factor};
        return conic_arc(with_axes(conic, x, y), range);
    }
    if (conic.kind == Conic::Kind::parabola) return parabola_image(conic, range, x, y);
    const Point3 u = conic.a * x;
    const Point3 v = conic.b * y;
    const bool is_ellipse = conic.kind == Conic::Kind::ellipse;
    const double shift = is_ellipse ? std::atan2(2 * dot(u, v), dot(u, u) - dot(v, v)) / 2
                                    : std::atanh(-2 * dot(u, v) / (dot(u, u) + dot(v, v))) / 2;
    const double c = is_ellipse ? std::cos(shift) : std::cosh(shift);
    const double s = is_ellipse ? std::sin(shift) : std::sinh(shift);
    const Point3 major = c * u + s * v;
    const Point3 minor = c * v + (is_ellipse ? -s : s) * u;
    conic.a = norm(major);
    conic.b = norm(minor);
    conic.is_circle = false;
    return conic_arc(with_axes(conic, major, minor), {range.start - shift, range.end - shift});
}

}  // namespace

Arc transformed(const Arc& arc, const Affine& map, double tolerance) {
    if (map == Affine{}) return arc;
    if (const auto* conic = std::get_if<Conic>(&arc.form))
        return conic_image(*conic, arc.range, map);
    if (const auto* line = std::get_if<Line>(&arc.form)) {
        const Point3 along = map.vector(line->direction);
        const double speed = std::abs(norm(along) - 1) < 1e-15 ? 1 : norm(along);
        return {Line{map(line->origin), axis_along(along)},
                {arc.range.start * speed, arc.range.end * speed}};
    }
    const auto* offset = std::get_if<Offset>(&arc.form);
    const std::optional<double> scale = uniform_scale(map, offset ? 1e-6 : 1e-9);
    if (offset && scale) {
        return offset_arc(transformed(*offset->basis, map, tolerance), map.vector(offset->normal),
                          offset->distance * std::copysign(*scale, map.determinant()), tolerance);
    }
    const double most = scale.value_or(std::hypot(norm(map.x), norm(map.y), norm(map.z)));
    const auto [path, deviation] = to_path(arc, tolerance / most);
    Arc image = spline_arc(transform(path, map));
    image.deviation = deviation * most;
    return image;
}

}  // namespace bezkit::detail::parametric
