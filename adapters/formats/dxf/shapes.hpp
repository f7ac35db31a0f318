#pragma once

#include <bezkit/path.hpp>

#include <optional>
#include <string_view>
#include <vector>

#include "formats/dxf/record.hpp"

// The exact curves of DXF's entities. Each function gives nothing for an entity without length, and
// throws Malformed, or InvalidArgument where the numbers describe no curve.

namespace bezkit::formats::detail::dxf {

/// An entity's curve, in the coordinates of its block.
struct Shape {
    Path3 path;
    /// As in NamedPath.
    std::string_view source;
    bool closed = false;
    /// Of a circle's plane, to tell whether an insert leaves it round.
    Point3 normal{0, 0, 1};
    /// What the user must know if it is drawn, to follow the entity's name.
    std::string_view remark{};
};

std::optional<Shape> line_shape(const Record& record);
std::optional<Shape> circle_shape(const Record& record);
std::optional<Shape> arc_shape(const Record& record);
std::optional<Shape> ellipse_shape(const Record& record);
std::optional<Shape> spline_shape(const Record& record);
std::optional<Shape> helix_shape(const Record& record);
std::optional<Shape> lwpolyline_shape(const Record& record);

struct Vertex {
    Point3 point;
    /// The tangent of a quarter of the angle through which the next segment turns left.
    double bulge = 0;
};

/// Whether a POLYLINE's vertices are those of a surface.
bool is_mesh(const Record& polyline);

/// Nothing for a control point of a smoothed polyline, which is not on the curve.
std::optional<Vertex> drawn_vertex(const Record& vertex);

std::optional<Shape> polyline_shape(const Record& polyline, std::vector<Vertex> vertices);

}  // namespace bezkit::formats::detail::dxf
