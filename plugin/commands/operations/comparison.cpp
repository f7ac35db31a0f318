#include "commands/operations.hpp"

namespace bezkit::commands::detail {

std::vector<Command> comparison_commands() {
    return {};
}

}  // namespace bezkit::commands::detail
