#pragma once

#include <bezkit/detail/parametric_curve.hpp>

#include "formats/iges/parameters.hpp"
#include "formats/iges/units.hpp"

// Circular and conic arcs in their own plane, in millimetres, with the standard's parameter.

namespace bezkit::formats::detail::iges {

namespace parametric = bezkit::detail::parametric;
using parametric::ParametricCurve;

/// Type 100. No spans if it has no radius.
ParametricCurve read_circular_arc(const Parameters& own, const Units& units);

/// Type 104, in any position. An ellipse runs counter-clockwise. `findings` is told of ends that
/// lie off the conic.
ParametricCurve read_conic_arc(const IgesFile& file, Index entity, const Units& units,
                               Findings& findings);

}  // namespace bezkit::formats::detail::iges
