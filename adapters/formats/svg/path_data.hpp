#pragma once

#include <string_view>

#include "formats/svg/pen.hpp"

// The attributes that list coordinates. When these throw BadValue, the pen has drawn all that came
// before the error.

namespace bezkit::formats::detail::svg {

/// A path's `d`.
void draw_path_data(std::string_view text, Pen& pen);

/// The `points` of a polyline or a polygon.
void draw_points(std::string_view text, Pen& pen);

}  // namespace bezkit::formats::detail::svg
