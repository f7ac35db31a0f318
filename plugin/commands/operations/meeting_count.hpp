#pragma once

#include "commands/request.hpp"

namespace bezkit::commands::detail {

/// Throws InvalidArgument if a sample shows that `intersect` would give too many rows.
void check_meeting_count(const Request& request, double tolerance);

}  // namespace bezkit::commands::detail
