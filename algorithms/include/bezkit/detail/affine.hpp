#pragma once

#include <bezkit/point.hpp>

#include <optional>

namespace bezkit::detail {

/// An affine map of space, as the images of the three axes and of the origin.
struct Affine {
    Point3 x{1, 0, 0};
    Point3 y{0, 1, 0};
    Point3 z{0, 0, 1};
    Point3 origin{0, 0, 0};

    Point3 vector(const Point3& v) const { return v[0] * x + v[1] * y + v[2] * z; }
    Point3 operator()(const Point3& point) const { return vector(point) + origin; }

    /// Negative for a mirror image.
    double determinant() const { return dot(cross(x, y), z); }

    /// First `inner`, then `outer`.
    friend Affine operator*(const Affine& outer, const Affine& inner) {
        return {outer.vector(inner.x), outer.vector(inner.y), outer.vector(inner.z),
                outer(inner.origin)};
    }
    friend bool operator==(const Affine&, const Affine&) = default;
};

/// Throws Undefined for a map that flattens space.
Affine inverse(const Affine& map);

/// The factor by which the map scales every length, if it does so within the relative `tolerance`.
std::optional<double> uniform_scale(const Affine& map, double tolerance = 1e-9);

/// Whether it only turns and moves, within the relative `tolerance`.
bool is_rigid(const Affine& map, double tolerance = 1e-9);

/// Whether an ellipse with these conjugate radii is a circle, to a billionth.
bool is_circle(const Point3& x, const Point3& y);

/// The vector with length 1, or nothing for zero. It does not overflow.
std::optional<Point3> direction_of(const Point3& vector);

/// The cosine and the sine, exact at whole quarter turns.
Point2 direction_at_degrees(double degrees);

}  // namespace bezkit::detail
