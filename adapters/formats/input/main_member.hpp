#pragma once

#include "formats/input/unpack.hpp"

namespace bezkit::formats::detail {

/// The name of the one file that we can read and that no assembly in the archive names as a part.
/// Throws Unreadable if there is none, or several.
std::string main_member(const Archive& archive);

}  // namespace bezkit::formats::detail
