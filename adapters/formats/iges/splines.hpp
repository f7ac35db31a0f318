#pragma once

#include "formats/iges/conics.hpp"

// Splines and polylines in their own space, in millimetres, with the standard's parameter. Each has
// a span for each stretch between its corners, as it has an edge for each in OCCT.

namespace bezkit::formats::detail::iges {

/// Type 126, over its own range. It is cut at each knot whose multiplicity reaches the degree.
ParametricCurve read_b_spline(const IgesFile& file, Index entity, const Units& units,
                              Findings& findings);

/// Type 112: polynomials between break points.
ParametricCurve read_power_spline(const IgesFile& file, Index entity, const Units& units);

/// The points of type 106, whatever its form.
std::vector<Point3> read_points(const IgesFile& file, Index entity, const Units& units);

/// Type 106 as a path, or as the separate lines of a centre line, hatching or a witness line. Its
/// arcs measure lengths under the matrix.
ParametricCurve read_polyline(const IgesFile& file, Index entity, const Units& units,
                              const Affine& matrix);

}  // namespace bezkit::formats::detail::iges
