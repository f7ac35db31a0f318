#pragma once

#include <bezkit/point.hpp>

#include <span>

// The size and the plane of a set of points.

namespace bezkit::detail {

inline Point3 unit_vector(const Point3& vector) {
    return vector / norm(vector);
}

/// How far the points extend along a unit vector.
double width_along(std::span<const Point3> points, const Point3& direction);

/// The diagonal of the points' bounding box.
double diagonal(std::span<const Point3> points);

/// The normal of the plane through three points that are far apart. Points on one line get the
/// plane through that line that is nearest to level.
Point3 likely_normal(std::span<const Point3> points, double tolerance);

}  // namespace bezkit::detail
