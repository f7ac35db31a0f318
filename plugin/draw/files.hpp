#pragma once

#include <string>

// Which of a command's words name files, and not DRAW's variables.

namespace bezkit::draw {

bool is_file(const std::string& word);

/// Whether the word has a folder in it, or the ending of an output format.
bool names_output_file(const std::string& word);

/// Whether the word looks like such a name, or a file has it.
bool names_input_file(const std::string& word);

/// Whether the word ends as the name of some other kind of file does, such as "part.stl".
bool has_file_ending(const std::string& word);

}  // namespace bezkit::draw
