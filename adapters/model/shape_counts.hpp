#pragma once

#include <TopoDS_Shape.hxx>

#include <cstddef>

namespace bezkit::formats::detail {

/// Each counted once, however often it is placed.
struct ShapeCounts {
    std::size_t edges = 0;
    std::size_t points = 0;
    std::size_t faces = 0;
};

/// Throws Unreadable if the shape is nested too deeply or places too much for anything to walk it.
ShapeCounts count_shapes(const TopoDS_Shape& shape);

/// Lets go of a shape level by level. OCCT would recurse, as deep as the shape is.
void dismantle(TopoDS_Shape& shape);

}  // namespace bezkit::formats::detail
