#pragma once

#include "source/content.hpp"
#include "source/findings.hpp"
#include "source/unpack.hpp"

namespace bezkit::formats::detail {

/// The name of the one file that holds a model, packed or not, and that no assembly in the archive
/// names as a part. Throws Unreadable if there is none, or several. Looking into packed files
/// spends a copy of `limit`.
std::string main_member(const Archive& archive, const KnownFormats& known, UnpackingLimit limit,
                        Findings& findings);

}  // namespace bezkit::formats::detail
