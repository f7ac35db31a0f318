#pragma once

#include <bezkit/document.hpp>

#include <optional>
#include <string>

namespace bezkit::draw {

/// A straight line without one end or both. Its point at t is origin + t * direction.
struct Line {
    Point3 origin;
    Point3 direction;
    /// A missing end is infinite.
    Interval range;
    /// Whether it is a 2D curve, and so has z = 0.
    bool is_plane = false;
};

/// The unbounded line or straight edge of that name. An edge has its curve's parameter.
std::optional<Line> line_named(const std::string& name);

}  // namespace bezkit::draw
