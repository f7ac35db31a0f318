#pragma once

#include <StepData_StepModel.hxx>

#include <string>
#include <unordered_map>
#include <vector>

#include "model/exchange.hpp"

// What OCCT's writer leaves undone for the edges that bound no face.

namespace bezkit::formats::detail {

using NameOfEdge = std::unordered_map<const TopoDS_TShape*, std::string>;

/// Each once, in the order in which OCCT makes them the elements of a curve set.
std::vector<TopoDS_Shape> bounding_edges(const TopoDS_Shape& shape);

/// Gives free curves the direction and the name that OCCT forgets, and counts them as written.
void finish_free_curves(const Transfer_FinderProcess& transfer, const NameOfEdge& names,
                        WrittenEdges& written);

/// After that, makes the curves of each closed wire one composite curve, which is read as a wire.
void join_closed_wires(const Transfer_FinderProcess& transfer, StepData_StepModel& entities);

}  // namespace bezkit::formats::detail
