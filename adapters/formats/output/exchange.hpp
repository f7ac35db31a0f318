#pragma once

#include <Interface_FloatWriter.hxx>
#include <TopoDS_Shape.hxx>
#include <Transfer_FinderProcess.hxx>

#include <unordered_set>

#include "formats/output/cad_writers.hpp"

// What the STEP and the IGES writer have in common.

namespace bezkit::formats::detail {

/// OCCT's name for the model's own unit, or with a note that of the millimetre.
std::string unit_name(const Model& model, Notes& notes);

/// Seventeen digits, which read back to the same double, in place of OCCT's nine or twelve.
void use_all_digits(Interface_FloatWriter& numbers);

/// Shapes whatever their place and orientation.
using ShapeSet = std::unordered_set<const TopoDS_TShape*>;

/// The shapes for which the transfer made an entity.
ShapeSet transferred_shapes(const Transfer_FinderProcess& transfer);

/// Whether the edge lies inside a face or a solid, or outside it, instead of on its boundary.
bool bounds_nothing(const TopoDS_Shape& edge);

/// Throws Undefined if an edge with length is not in `written`. Edges that bound nothing have no
/// place in a face of these formats, and give a note instead.
void check_edges_written(const Model& model, const ShapeSet& written, Notes& notes);

}  // namespace bezkit::formats::detail
