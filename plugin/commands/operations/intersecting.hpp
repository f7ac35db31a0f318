#pragma once

#include <bezkit/intersect.hpp>

#include "commands/request.hpp"

namespace bezkit::commands::detail {

/// As every host reports it.
const char* name_of(Contact kind);

/// One of `measuring_commands`.
Command intersect_command();

}  // namespace bezkit::commands::detail
