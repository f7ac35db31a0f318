#pragma once

#include <iosfwd>

#include "drawing/layout.hpp"
#include "source/reading.hpp"

namespace bezkit::formats::detail {

Match match_svg(std::string_view bytes);

Document read_svg(Source source, const Reading& reading);

/// One path of lines, quadratics and cubics for each chain, at true size in millimetres.
DrawingReport write_svg(const Document& document, const DrawingOptions& options, std::ostream& out);

}  // namespace bezkit::formats::detail
