#pragma once

#include <string>

#include "source/findings.hpp"

namespace bezkit::formats::detail {

/// Makes the text of a BREP file fit for OCCT, which wants its keywords and line ends just so,
/// takes any word for the number 0 and ignores an index that is out of range. A salvage cuts the
/// text before the first damaged shape. Throws Unreadable for damage before the shapes.
void prepare_brep_text(std::string& text, Findings& findings);

}  // namespace bezkit::formats::detail
