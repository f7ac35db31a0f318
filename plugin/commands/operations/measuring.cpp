#include "commands/operations.hpp"

namespace bezkit::commands::detail {

std::vector<Command> measuring_commands() {
    return {};
}

}  // namespace bezkit::commands::detail
