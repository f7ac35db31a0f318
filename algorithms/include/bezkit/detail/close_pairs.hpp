#pragma once

#include <bezkit/point.hpp>

#include <span>
#include <utility>
#include <vector>

namespace bezkit::detail {

/// Every pair i < j of points at most `gap` apart, sorted, in time n log n plus the pairs.
std::vector<std::pair<std::size_t, std::size_t>> close_pairs(std::span<const Point3> points,
                                                             double gap);

}  // namespace bezkit::detail
