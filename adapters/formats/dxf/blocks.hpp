#pragma once

#include "formats/dxf/contents.hpp"

namespace bezkit::formats::detail::dxf {

/// Makes the blocks safe to expand, in time that does not depend on how often they are placed.
/// An insert of a block that is missing, malformed, cyclic or nested too deep becomes Damaged, and
/// one of an external block Unread. What takes model space past the size limit is damage at once.
void check_blocks(Contents& contents, Findings& findings);

}  // namespace bezkit::formats::detail::dxf
