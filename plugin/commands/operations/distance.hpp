#pragma once

#include "commands/request.hpp"

namespace bezkit::commands::detail {

/// One of `measuring_commands`.
Command distance_command();

}  // namespace bezkit::commands::detail
