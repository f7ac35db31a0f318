#pragma once

#include "formats/step/step_file.hpp"

namespace bezkit::formats::detail::step {

/// In UTF-8, without quotes, escapes and blanks at its ends. Empty if the value is no text.
std::string decoded(Value text);

}  // namespace bezkit::formats::detail::step
