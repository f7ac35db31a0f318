#pragma once

#include <bezkit/occt.hpp>

#include <vector>

namespace bezkit::occt::detail {

/// An edge for each stretch of the path between gaps. Throws Undefined for a degree above 25, or a
/// stretch that is only a point.
std::vector<TopoDS_Edge> to_edges(const NamedPath& named);

/// "path 3", with its name if it has one.
std::string describe(const Document& document, std::size_t path);

}  // namespace bezkit::occt::detail
