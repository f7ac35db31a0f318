#pragma once

#include <iosfwd>

#include "drawing/layout.hpp"
#include "source/reading.hpp"

namespace bezkit::formats::detail {

/// XML whose root is `svg`, however much stands before that.
Match match_svg(std::string_view bytes);

/// One exact plane path for each subpath that shows, in millimetres. The point (x, y) is at (x,
/// -y).
Document read_svg(Source source, const Reading& reading);

/// One path of lines, quadratics and cubics, or of lines and arcs, for each chain, at true size in
/// millimetres.
DrawingReport write_svg(const Document& document, const DrawingOptions& options, std::ostream& out);

}  // namespace bezkit::formats::detail
