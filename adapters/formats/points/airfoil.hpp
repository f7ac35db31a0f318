#pragma once

#include <bezkit/point.hpp>

#include <vector>

#include "source/findings.hpp"

namespace bezkit::formats::detail::points {

/// Lednicer's layout starts with two counts, at `line`, and then gives each side of an airfoil from
/// its nose. This turns such rows into Selig's order, round from the tail, and leaves others alone.
void unfold_airfoil(std::vector<Point3>& rows, std::size_t line, Findings& findings);

}  // namespace bezkit::formats::detail::points
