#pragma once

#include <bezkit/commands.hpp>

#include <optional>
#include <span>
#include <string>

// A parameter's value from DRAW's words.

namespace bezkit::draw {

/// What the commands' own parser has against the text, if anything.
std::optional<std::string> objection(const commands::Parameter& parameter, const std::string& text);

/// Whether its value is a point or a direction.
bool takes_point(const commands::Parameter& parameter);

/// The words as text that the commands read. If they read it as it is, it stays so; otherwise its
/// expressions and named points are replaced by their numbers. Throws InvalidArgument if that
/// fails.
std::string value_text(const commands::Parameter& parameter, std::span<const std::string> words);

/// Whether that succeeds for this one word.
bool is_value(const commands::Parameter& parameter, const std::string& word);

}  // namespace bezkit::draw
