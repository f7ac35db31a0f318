#pragma once

#include "files/format_table.hpp"

namespace bezkit::formats::detail {

/// ".step" for "step" or ".step".
std::string dotted(const std::string& ending);

/// The row of the format that the file's ending chooses for an output, or null.
const Format* format_for_output(const std::filesystem::path& file);

}  // namespace bezkit::formats::detail
