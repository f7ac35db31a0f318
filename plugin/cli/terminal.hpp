#pragma once

#include <bezkit/formats.hpp>

namespace bezkit::cli {

/// To standard output. Throws FileError if it was not all written.
void print_result(std::string_view text);

/// To standard error, a line each, after removing any progress bar. A terminal gets them folded.
void print_notes(const std::vector<std::string>& notes);

/// To standard error, on one line.
void print_error(const std::string& message);

/// Draws a bar on standard error once work has taken a while, and only if that is a terminal.
formats::Progress progress_bar();

}  // namespace bezkit::cli
