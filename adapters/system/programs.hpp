#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

// This process, and the programs that it starts.

namespace bezkit::system::detail {

/// The file of the running program.
std::filesystem::path own_program();

/// The file of the loaded library that defines `symbol`, if one does.
std::optional<std::string> library_defining(const char* symbol);

/// Whether standard input comes from this file, as after `< file`.
bool is_standard_input(const std::filesystem::path& file);

/// For this process and those that it starts.
void set_environment(const char* name, const std::string& value);

/// Throws FileError, with the reason, unless a program could read the file. It is not opened.
void check_readable(const std::string& file);

/// Replaces this process by the program `words[0]`, which is looked for on the PATH. It returns
/// only if that fails.
void become_program(const std::vector<std::string>& words);

struct ChildEnding {
    /// The first few bytes that it wrote to its pipe.
    std::string reply;
    /// Nothing if a signal ended it.
    std::optional<int> status;
};

/// Forks and waits. The child runs `start`, which gets the file name of a pipe to this process, and
/// must become a program or throw. Throws FileError, with `name`, if there can be no child.
ChildEnding run_child(const std::string& name,
                      const std::function<void(const std::string&)>& start);

}  // namespace bezkit::system::detail
