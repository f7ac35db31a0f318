#pragma once

#include "source/content.hpp"
#include "source/unpack.hpp"

namespace bezkit::formats::detail {

/// The name of the one file that we can read and that no assembly in the archive names as a part.
/// Throws Unreadable if there is none, or several.
std::string main_member(const Archive& archive, const KnownFormats& known);

}  // namespace bezkit::formats::detail
