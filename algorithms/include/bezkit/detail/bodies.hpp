#pragma once

#include <bezkit/offset.hpp>

namespace bezkit::detail {

/// The boundary of several regions together, each of which has its own loops and holes: those with
/// the same number in `bodies`. Loops that come nearer than `contact` touch. An `origin` counts in
/// `loops`.
std::vector<OffsetPath> united_bodies(const std::vector<Path2>& loops,
                                      std::span<const std::size_t> bodies, double contact);

}  // namespace bezkit::detail
