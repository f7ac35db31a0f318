#pragma once

#include <bezkit/occt.hpp>

namespace bezkit::occt::detail {

/// The curve over `range`, which is also the path's interval. OCCT's exceptions pass through.
NamedPath curve_path(const Handle(Geom_Curve) & curve, Interval range, double tolerance);
NamedPath curve_path(const Handle(Geom2d_Curve) & curve, Interval range, double tolerance);

/// Throws Undefined if the range is unbounded or empty.
void check_bounded(Interval range);

}  // namespace bezkit::occt::detail
