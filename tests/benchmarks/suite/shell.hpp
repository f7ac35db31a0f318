#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace bezkit::bench {

/// Runs a program with its arguments, and gives what it printed. Throws Error if it fails.
std::string output_of(const std::vector<std::filesystem::path>& words);

}  // namespace bezkit::bench
