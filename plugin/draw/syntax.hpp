#pragma once

#include <bezkit/commands.hpp>

#include <span>
#include <string>
#include <vector>

// The form that a command has in DRAW.

namespace bezkit::draw {

using Words = std::span<const std::string>;

/// The command's own parameters, and those that DRAW adds.
std::vector<commands::Parameter> parameters_of(const commands::Command& command);

/// Null if there is none.
const commands::Parameter* parameter_named(const std::vector<commands::Parameter>& parameters,
                                           std::string_view name);

/// "-pi/4" is a value, and so is "-r" if r is a number, unless the command has an option -r.
bool is_option(const std::vector<commands::Parameter>& parameters, const std::string& word);

/// The words up to the next option.
Words before_options(const std::vector<commands::Parameter>& parameters, Words words);

/// Throws InvalidArgument with the reason and the command's usage.
[[noreturn]] void refuse(const commands::Command& command, const std::string& reason);

/// What DRAW's `help` shows.
std::string help_text(const commands::Command& command);

}  // namespace bezkit::draw
