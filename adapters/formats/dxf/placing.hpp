#pragma once

#include <bezkit/document.hpp>

#include "formats/dxf/contents.hpp"
#include "formats/dxf/units.hpp"

namespace bezkit::formats::detail::dxf {

/// A path for each visible curve of model space, with the blocks expanded, which must have been
/// checked. It reports damage and what is left out, and throws Unreadable if there is no path.
Document place_model_space(Contents contents, const Scale& scale, Findings& findings);

}  // namespace bezkit::formats::detail::dxf
