#pragma once

#include <TopoDS_Shape.hxx>

// The sample parts, in millimetres.

namespace samples {

/// An angle bracket, 80 by 50 by 64, with a filleted bend, a spline outline, holes and an
/// elliptical window. Its foot lies on z = 0 and is 6 thick.
TopoDS_Shape bracket();

/// The centres of the holes in the bracket's foot are at these x and this y.
inline constexpr double hole_x = 26;
inline constexpr double hole_y = 36;

/// A flat plate, 120 by 70 by 3, with a spline side, round corners, holes and a slot.
TopoDS_Shape plate();

/// A pin with a round head, whose shank hangs below z = 0.
TopoDS_Shape pin();

}  // namespace samples
