#include <bezkit/detail/affine.hpp>
#include <bezkit/error.hpp>

#include <numbers>

namespace bezkit::detail {

Affine inverse(const Affine& map) {
    const double volume = map.determinant();
    if (!std::isnormal(volume)) throw Undefined("the map flattens space");
    const Point3 u = cross(map.y, map.z) / volume;
    const Point3 v = cross(map.z, map.x) / volume;
    const Point3 w = cross(map.x, map.y) / volume;
    Affine result{{u[0], v[0], w[0]}, {u[1], v[1], w[1]}, {u[2], v[2], w[2]}};
    result.origin = -result.vector(map.origin);
    return result;
}

std::optional<double> uniform_scale(const Affine& map, double tolerance) {
    const double scale = norm(map.x);
    if (!std::isnormal(scale * scale * scale)) return std::nullopt;
    for (const double error : {norm(map.y) - scale, norm(map.z) - scale, dot(map.x, map.y) / scale,
                               dot(map.y, map.z) / scale, dot(map.z, map.x) / scale}) {
        if (!(std::abs(error) <= tolerance * scale)) return std::nullopt;
    }
    return scale;
}

bool is_rigid(const Affine& map, double tolerance) {
    return std::abs(uniform_scale(map, tolerance).value_or(0) - 1) <= tolerance &&
           map.determinant() > 0;
}

bool is_circle(const Point3& x, const Point3& y) {
    const double tolerance = 1e-9 * dot(x, x);
    return std::abs(dot(x, x) - dot(y, y)) <= tolerance && std::abs(dot(x, y)) <= tolerance;
}

std::optional<Point3> direction_of(const Point3& vector) {
    const double largest =
        std::max({std::abs(vector[0]), std::abs(vector[1]), std::abs(vector[2])});
    if (!std::isnormal(largest) || std::isnan(vector[0] + vector[1] + vector[2]))
        return std::nullopt;
    const Point3 scaled = vector * std::ldexp(1.0, -std::ilogb(largest));
    return scaled / norm(scaled);
}

Point2 direction_at_degrees(double degrees) {
    int quarters = 0;
    const double rest = std::remquo(degrees, 90.0, &quarters) / 180 * std::numbers::pi;
    Point2 direction{std::cos(rest), std::sin(rest)};
    for (int turn = quarters & 3; turn > 0; --turn) direction = {0 - direction[1], direction[0]};
    return direction;
}

}  // namespace bezkit::detail
