#pragma once

#include <iosfwd>

#include "drawing/layout.hpp"

namespace bezkit::formats::detail {

/// Lines and exact splines, chain by chain, with a layer for each part. Curves that are not flat
/// stay in space unless a view is given.
DrawingReport write_dxf(const Document& document, const DrawingOptions& options, std::ostream& out);

}  // namespace bezkit::formats::detail
