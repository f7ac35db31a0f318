#pragma once

#include <bezkit/document.hpp>

#include <TopoDS_Shape.hxx>

#include <span>

// DRAW's variables to and from paths.

namespace bezkit::draw {

/// The shape of the only name, or a compound if there are several. Null unless all are shapes.
TopoDS_Shape one_shape(std::span<const std::string> names);

/// The paths of all these objects, named after them.
Document read_objects(std::span<const std::string> names, double tolerance);

/// One polyline through these named points or vertices. It is 2D if they all are.
Document read_points(std::span<const std::string> names);

/// Deals the paths out to the names in turn. A single segment becomes a Bézier curve, a connected
/// path a B-spline, and anything more a compound of edges. No variable is set unless all can be.
void store(std::span<const std::string> names, const std::vector<NamedPath>& paths);

void store(const std::string& name, const TopoDS_Shape& shape);

}  // namespace bezkit::draw
