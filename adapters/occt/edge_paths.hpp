#pragma once

#include <bezkit/occt.hpp>

#include <optional>

namespace bezkit::occt::detail {

/// The edge as it is placed and trimmed, in its curve's direction and over its own range.
/// Nothing for an edge without length.
std::optional<NamedPath> edge_path(const TopoDS_Edge& edge, double tolerance);

}  // namespace bezkit::occt::detail
