#pragma once

#include <bezkit/commands.hpp>

#include <cstddef>
#include <string_view>
#include <vector>

#include "cli/fitted_table.hpp"

// The rows of `check`, for a person.

namespace bezkit::cli {

/// Keeps the few worst, the worst first. `required` is the level asked for, or empty.
void keep_worst_joints(std::vector<commands::Row>& rows, std::string_view required);

/// One column for each pair, such as path and other_path. If it must be `brief`, the parameters and
/// then the names give way to the width, with a remark.
TextTable joint_table(TextTable full, bool brief, std::size_t width);

}  // namespace bezkit::cli
