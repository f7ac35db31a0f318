#pragma once

#include <iosfwd>

#include "drawing/layout.hpp"
#include "source/reading.hpp"

namespace bezkit::formats::detail {

/// After any comments, the first group must start a section, or else an entity.
Match match_dxf(std::string_view bytes);

bool is_binary_dxf(std::string_view bytes);

/// An exact path for each visible curve of model space, with a part for each layer.
Document read_dxf(Source source, const Reading& reading);

/// Lines and exact splines, or a polyline with bulges, chain by chain, with a layer for each part.
/// Curves that are not flat stay in space unless a view is given.
DrawingReport write_dxf(const Document& document, const DrawingOptions& options, std::ostream& out);

}  // namespace bezkit::formats::detail
