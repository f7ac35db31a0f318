#pragma once

#include <bezkit/document.hpp>

#include <string_view>

#include "formats/input/findings.hpp"

namespace bezkit::formats::detail {

/// The version that is written, and the newest that is read.
inline constexpr int curve_file_version = 1;

/// The paths in UTF-8 `text`, in the unit that it names or else in `default_unit`. A faulty path
/// is damage, and so is text that is not JSON: a salvage keeps the paths before it.
Document parse_curve_file(std::string_view text, Unit default_unit, Findings& findings);

}  // namespace bezkit::formats::detail
