#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string_view>

namespace bezkit::system::detail {

/// A name with this ending that stands for standard output here. No file can have it.
std::filesystem::path standard_output_as(std::string_view ending);

/// Throws FileError now if `file` could not be written later, to spare the work in between.
void check_writable(const std::filesystem::path& file);

/// Writes beside `file` and renames, so that a failure or a kill leaves the old file whole.
/// Throws FileError with the system's reason.
void write_atomically(const std::filesystem::path& file,
                      const std::function<void(std::ostream&)>& write);

}  // namespace bezkit::system::detail
