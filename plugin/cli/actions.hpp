#pragma once

#include "cli/syntax.hpp"

namespace bezkit::cli {

enum Status { done = 0, not_met = 1, wrong_usage = 2, file_failed = 3 };

/// Any command of the table: read, run, and write or print.
Status run_command(Invocation invocation);

/// `convert`, which goes from file to file so that the model stays whole.
Status run_convert(Invocation invocation);

/// Becomes DRAW, or runs a script in it and gives the script's status.
int run_draw(const Invocation& invocation);

}  // namespace bezkit::cli
