#pragma once

#include "formats/svg/outline.hpp"

namespace bezkit::formats::detail::svg {

/// The arguments of a path's A command.
struct EndpointArc {
    Point2 radii;
    double degrees;
    bool is_large;
    /// Whether it turns from the x axis towards the y axis.
    bool is_positive;
    Point2 end;
};

/// Exact, in equal segments of at most a third of a turn, or a line if a radius is zero. Radii that
/// are too small grow until they span the ends. These differ, and are known to within `rounding`.
Subpath arc_from(const Point2& start, const EndpointArc& arc, double rounding);

}  // namespace bezkit::formats::detail::svg
