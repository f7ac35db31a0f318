#pragma once

#include "commands/request.hpp"

// The table's groups, a file each under operations/. `run` adds the parameter "path" itself.

namespace bezkit::commands::detail {

std::vector<Command> conversion_commands();
std::vector<Command> editing_commands();
std::vector<Command> fitting_commands();
std::vector<Command> arranging_commands();
std::vector<Command> inspection_commands();
std::vector<Command> face_commands();
std::vector<Command> joining_commands();
std::vector<Command> measuring_commands();
std::vector<Command> region_commands();
std::vector<Command> plotting_commands();
std::vector<Command> comparison_commands();

/// The heading that a command of the table stands under in help: "Measuring".
std::string_view topic_of(const Command& command);

}  // namespace bezkit::commands::detail
