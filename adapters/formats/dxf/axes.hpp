#pragma once

#include <bezkit/detail/affine.hpp>

#include "formats/dxf/record.hpp"

// The object coordinate system (OCS), in which flat entities and inserts are given.

namespace bezkit::formats::detail::dxf {

using bezkit::detail::Affine;

/// The entity's extrusion direction, with length 1. Without one it is the z axis.
Point3 normal_of(const Record& record);

/// DXF's arbitrary axis algorithm: right-handed axes at the origin, with the unit `normal` as z.
Affine object_axes(const Point3& normal);

/// Counter-clockwise about z, and exact for quarter turns.
Affine rotation_by(double degrees);

}  // namespace bezkit::formats::detail::dxf
