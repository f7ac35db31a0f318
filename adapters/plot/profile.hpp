#pragma once

#include <bezkit/document.hpp>

namespace bezkit::plot::detail {

struct Sample {
    double t;
    /// The arc length from the path's start.
    double length;
    Point3 point;
    /// Towards the centre of curvature, and as long as the curvature. Nothing if that is undefined.
    std::optional<Point3> curvature{};
    /// The tangent's cross product with that: a plane curve's sign is its side of the plane.
    Point3 turn{};
    bool has_tooth = false;
};

/// A path's samples, so dense that lines between them show its curvature. Every segment has both
/// its ends among them, so a jump at a joint shows as one.
using Profile = std::vector<Sample>;

/// The point and its curvature, without an arc length.
Sample sample_at(const Curve3& curve, double t);

/// A profile for each path, coarser the more paths there are. `size` is that of all together.
std::vector<Profile> profiles_of(const Document& document, double size, double density);

}  // namespace bezkit::plot::detail
