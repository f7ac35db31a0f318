#pragma once

#include <bezkit/document.hpp>

#include "source/reading.hpp"

namespace bezkit::formats::detail {

Match match_points(std::string_view bytes);

/// A table of points as one polyline, or as one for each value of a column "path".
Document read_points(Source source, const Reading& reading);

}  // namespace bezkit::formats::detail
