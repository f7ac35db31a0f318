#pragma once

#include <bezkit/commands.hpp>

#include <optional>
#include <string>

// `--to FORMAT`, for an output that has no ending to tell its format.

namespace bezkit::cli {

/// Whether the word is the ending of an output format, or a slip for one.
bool is_like_format(const std::string& word);

/// The file to write for `output`, which may be undefined or "-", and the format `to`, which may be
/// undefined. Nothing for a curve file on standard output. Throws InvalidArgument if the format is
/// unknown, or is not that of a named file.
std::optional<std::string> file_to_write(const commands::Value& output, const commands::Value& to);

/// The same for a plot, which is svg or html.
std::string plot_to_write(const std::string& output, const commands::Value& to);

/// Throws InvalidArgument, with a suggestion, unless it is such an ending, with or without its dot.
void check_format(const std::string& word);

}  // namespace bezkit::cli
