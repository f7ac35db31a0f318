#pragma once

#include <IGESData_IGESModel.hxx>
#include <TopoDS_Edge.hxx>

// Whether a conic comes through IGES. OCCT approximates a whole ellipse, leaves a parabola's
// equation in millimetres, and reads some conics backwards or as others, differently by version.

namespace bezkit::formats::detail {

/// Whether the edge is a bounded stretch of an ellipse, a parabola or a hyperbola.
bool is_conic_arc(const TopoDS_Edge& edge);

/// Whether there is a conic arc among the entities, whose equation has its form and its end points.
bool has_sound_conic_arc(const IGESData_IGESModel& entities);

/// Whether `read` is one edge that runs along `edge`, on a conic of the same kind.
bool is_same_conic_arc(const TopoDS_Edge& edge, const TopoDS_Shape& read);

}  // namespace bezkit::formats::detail
