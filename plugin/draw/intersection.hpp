#pragma once

#include <optional>

#include "draw/call.hpp"

namespace bezkit::draw {

/// `bzintersect` where an unbounded line takes part, which counts as one path. Nothing if none
/// does. `tolerance` is for reading the other objects.
std::optional<commands::Result> intersect_with_lines(const commands::Command& command,
                                                     const Call& call, double tolerance);

}  // namespace bezkit::draw
