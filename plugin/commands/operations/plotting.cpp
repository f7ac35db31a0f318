#include "commands/operations.hpp"

namespace bezkit::commands::detail {

std::vector<Command> plotting_commands() {
    return {};
}

}  // namespace bezkit::commands::detail
