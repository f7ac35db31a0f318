#pragma once

#include <bezkit/offset.hpp>

#include "region/loop.hpp"

namespace bezkit::detail {

struct OffsetRequest {
    double distance;
    double tolerance;
    double snap;
    /// The noise of doubles at these coordinates.
    double rounding;
    Corners corners;
};

/// Closed chains. Throws NotConverged where another snap distance may help.
std::vector<std::vector<Side>> offset_of_region(std::vector<Loop> loops,
                                                const OffsetRequest& request);

/// The parts that are left, in order.
std::vector<std::vector<Side>> offset_of_open_path(const std::vector<Side>& path,
                                                   const OffsetRequest& request);

}  // namespace bezkit::detail
