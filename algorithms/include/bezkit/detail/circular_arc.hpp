#pragma once

#include <bezkit/path.hpp>

#include <optional>

namespace bezkit::detail {

struct CircularArc {
    Point3 centre;
    /// A unit vector, about which the arc runs counter-clockwise.
    Point3 normal;
    double radius;
    /// In radians.
    double sweep;
};

/// The arc that a path of rational quadratics is, to a billionth of its size, if it is one.
std::optional<CircularArc> as_circular_arc(const Path3& path);

}  // namespace bezkit::detail
