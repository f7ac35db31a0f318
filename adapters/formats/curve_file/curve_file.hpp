#pragma once

#include <bezkit/document.hpp>

#include <string_view>

namespace bezkit::formats::detail {

/// The version that is written, and the newest that is read.
inline constexpr int curve_file_version = 1;

/// The paths in UTF-8 `text`, in the unit that it names or else in `default_unit`. With `salvage`,
/// faulty paths and a faulty end go into the notes; without it they throw Unreadable.
Document parse_curve_file(std::string_view text, Unit default_unit, bool salvage);

}  // namespace bezkit::formats::detail
