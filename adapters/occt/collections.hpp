#pragma once

#include <NCollection_IndexedMap.hxx>
#include <NCollection_Map.hxx>
#include <TopTools_ShapeMapHasher.hxx>
#include <TopoDS_Shape.hxx>

// OCCT 8 deprecates its own names for these.

namespace bezkit::occt::detail {

using ShapeSet = NCollection_Map<TopoDS_Shape, TopTools_ShapeMapHasher>;
/// Numbers its shapes from 1.
using IndexedShapes = NCollection_IndexedMap<TopoDS_Shape, TopTools_ShapeMapHasher>;

}  // namespace bezkit::occt::detail
