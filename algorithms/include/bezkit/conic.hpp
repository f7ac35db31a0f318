#pragma once

#include <bezkit/path.hpp>

// Exact conic arcs as quadratic segments. A path's interval is the range that was given. Its
// parameter is the formula's at each segment's ends and middle, and for a parabola everywhere.
// An empty range, or axes that span no plane, throw InvalidCurve.

namespace bezkit {

/// centre + cos(a) x_axis + sin(a) y_axis for `angles` in radians, of any sweep, in equal segments
/// of at most a third of a turn. A whole turn closes to the bit.
template <std::size_t Dim>
Path<Dim> elliptic_arc(const Point<Dim>& centre, const Point<Dim>& x_axis, const Point<Dim>& y_axis,
                       Interval angles);

/// Counter-clockwise, with angles from the x axis.
Path2 circular_arc(const Point2& centre, double radius, Interval angles);

/// centre + cosh(a) x_axis + sinh(a) y_axis.
template <std::size_t Dim>
Path<Dim> hyperbolic_arc(const Point<Dim>& centre, const Point<Dim>& x_axis,
                         const Point<Dim>& y_axis, Interval range);

/// vertex + a² x_axis + a y_axis: one polynomial segment.
template <std::size_t Dim>
Path<Dim> parabolic_arc(const Point<Dim>& vertex, const Point<Dim>& x_axis,
                        const Point<Dim>& y_axis, Interval range);

}  // namespace bezkit
