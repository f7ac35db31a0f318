#pragma once

#include "draw/call.hpp"
#include "draw/syntax.hpp"

namespace bezkit::draw {

/// Takes the names of results and objects from the front of `words`. Throws InvalidArgument for a
/// name that stands for an object and is none.
void take_names(const commands::Command& command,
                const std::vector<commands::Parameter>& parameters, Words& words, Call& call);

}  // namespace bezkit::draw
