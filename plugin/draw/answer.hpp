#pragma once

#include "draw/call.hpp"

namespace bezkit::draw {

/// Runs the command on DRAW's variables, stores its results, and gives what Tcl is to return.
/// A dict is a list of keys and values in turn.
commands::Value answer(const commands::Command& command, const Call& call);

}  // namespace bezkit::draw
