#pragma once

#include <bezkit/path.hpp>

#include <string>

#include "drawing/bends.hpp"

// SVG's path data, for drawings and for plots.

namespace bezkit::formats::detail {

/// SVG's L, Q or C for each segment of a polynomial path of degree 1 to 3, from its start on.
std::string svg_segments(const Path2& path, int places);

/// SVG's L or A for a bend of less than half a turn, in SVG's own coordinates.
std::string svg_bend(const Bend& bend, int places);

/// SVG's M.
std::string svg_move(const Point2& point, int places);

}  // namespace bezkit::formats::detail
