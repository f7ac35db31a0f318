#pragma once

#include <bezkit/occt.hpp>

#include <vector>

namespace bezkit::occt::detail {

/// An edge for each stretch of a path between gaps, with its coordinates times `scale`. Throws
/// Undefined, with the path's number, for a degree above 25 or a stretch that is only a point.
std::vector<TopoDS_Edge> to_edges(const Document& document, std::size_t path, double scale = 1);

/// An edge on a placed copy of this one's 3D curve, which shares nothing with its faces.
TopoDS_Edge free_copy(const TopoDS_Edge& edge);

}  // namespace bezkit::occt::detail
