#pragma once

#include "formats/step/step_file.hpp"
#include "source/findings.hpp"

namespace bezkit::formats::detail::step {

/// Parses the DATA sections in linear time. A malformed entity is only recorded, because whether it
/// matters depends on what uses it. A cut-off file and stray text are damage.
StepFile parse(std::string_view text, Findings& findings);

/// Adds entities that we wrote ourselves. One whose number is taken replaces its namesake.
void amend(StepFile& file, std::string_view entities);

}  // namespace bezkit::formats::detail::step
