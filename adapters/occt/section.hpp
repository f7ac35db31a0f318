#pragma once

#include <bezkit/point.hpp>

#include <TopoDS_Shape.hxx>

namespace bezkit::occt::detail {

/// The edges in which the plane dot(normal, p) = offset cuts the shape's faces.
TopoDS_Shape section(const TopoDS_Shape& shape, const Point3& normal, double offset);

}  // namespace bezkit::occt::detail
