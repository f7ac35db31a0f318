#pragma once

#include <iosfwd>

#include "drawing/layout.hpp"

namespace bezkit::formats::detail {

/// One path of lines, quadratics and cubics for each chain, at true size in millimetres.
DrawingReport write_svg(const Document& document, const DrawingOptions& options, std::ostream& out);

}  // namespace bezkit::formats::detail
