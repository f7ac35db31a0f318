#pragma once

#include "draw/call.hpp"

namespace bezkit::draw {

/// Runs the command on DRAW's variables, stores its results, and gives what Tcl is to return.
/// A dict is a list of keys and values in turn.
commands::Value answer(const commands::Command& command, Call call);

/// The library's messages name options as the shell does, with two dashes.
std::string with_draw_options(std::string message);

}  // namespace bezkit::draw
