#pragma once

#include <bezkit/occt.hpp>

namespace bezkit::occt::detail {

/// The curve over `range`, which is also the path's interval. OCCT's exceptions pass through.
NamedPath curve_path(const Handle(Geom_Curve) & curve, Interval range, double tolerance);
NamedPath curve_path(const Handle(Geom2d_Curve) & curve, Interval range, double tolerance);

/// Whether this source is a line or a conic.
bool is_analytic(std::string_view source);

/// Throws Undefined if the range is unbounded or empty.
void check_bounded(Interval range);

}  // namespace bezkit::occt::detail
