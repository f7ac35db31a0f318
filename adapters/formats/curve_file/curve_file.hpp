#pragma once

#include <bezkit/document.hpp>

#include <string_view>

#include "source/reading.hpp"

namespace bezkit::formats::detail {

/// The version that is written, and the newest that is read.
inline constexpr int curve_file_version = 1;

Match match_curve_file(std::string_view bytes);

/// Whether JSON has paths with segments, as a manifest or a file of settings has not.
bool is_curve_file(std::string_view bytes);

/// The paths, in the unit that the file names or else in that of the options. A faulty path is
/// damage, and so is text that is not JSON: a salvage keeps the paths before it.
Document read_curve_file(Source source, const Reading& reading);

std::string write_curve_file(const Document& document);

}  // namespace bezkit::formats::detail
