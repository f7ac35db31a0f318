#include "formats/dxf/axes.hpp"

#include <cmath>

namespace bezkit::formats::detail::dxf {

Point3 normal_of(const Record& record) {
    constexpr Point3 up{0, 0, 1};
    // Some programs write three zeros for none.
    return bezkit::detail::direction_of(record.point_or(210, up)).value_or(up);
}

Affine object_axes(const Point3& normal) {
    const bool near_pole = std::abs(normal[0]) < 1.0 / 64 && std::abs(normal[1]) < 1.0 / 64;
    const Point3 across = cross(near_pole ? Point3{0, 1, 0} : Point3{0, 0, 1}, normal);
    const Point3 x = across / norm(across);
    return {x, cross(normal, x), normal};
}

Affine rotation_by(double degrees) {
    const auto [cosine, sine] = bezkit::detail::direction_at_degrees(degrees).coordinates;
    return {.x = {cosine, sine, 0}, .y = {-sine, cosine, 0}};
}

}  // namespace bezkit::formats::detail::dxf
