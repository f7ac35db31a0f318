#pragma once

#include <bezkit/conversion.hpp>

#include <TopoDS_Shape.hxx>

#include "document/result_limits.hpp"

namespace bezkit::occt::detail {

/// Whether an edge that instances share counts once, or for each of them.
enum class Instances { shared, copied };

/// Throws InvalidArgument if the shape's edges together would need too many segments.
void check_edge_limits(const TopoDS_Shape& shape, const ConversionOptions& options,
                       Instances instances = Instances::shared,
                       const bezkit::detail::ResultLimit& limit = bezkit::detail::segment_limit);

}  // namespace bezkit::occt::detail
