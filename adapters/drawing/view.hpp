#pragma once

#include <bezkit/document.hpp>

#include <optional>
#include <span>
#include <string>

namespace bezkit::formats::detail {

/// A parallel projection. Its axes are orthonormal and right-handed, so it never mirrors.
struct View {
    Point3 right{1, 0, 0};
    Point3 up{0, 1, 0};
    Point3 towards{0, 0, 1};

    Point2 operator()(const Point3& point) const { return {dot(point, right), dot(point, up)}; }
};

/// The view from `direction`, with z up as in CAD, or y up from above and below.
/// Throws InvalidArgument unless the direction is finite and not zero.
View view_from(const Point3& direction);

/// "the top", "the front" ..., or the direction's coordinates.
std::string name_of(const View& view);

/// The control points of every path.
std::vector<Point3> control_points(const Document& document);

/// Whether all points are within `tolerance` of one plane that faces the viewer.
bool faces_viewer(std::span<const Point3> points, const View& view, double tolerance);

/// The view straight onto a plane that is within `tolerance` of all points, if one is found.
/// Of the plane's two sides it shows the one nearest to the top, the front or the right.
std::optional<View> view_of_plane(std::span<const Point3> points, double tolerance);

/// The view that shows a flat face from outside, given its paths and wires; nothing if it is
/// curved.
std::optional<Point3> outward_normal(const Document& face, double tolerance);

}  // namespace bezkit::formats::detail
