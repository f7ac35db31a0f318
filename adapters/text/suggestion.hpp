#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bezkit::formats::detail {

/// The end of a message, "; did you mean 'blend'?", with up to three known words that `typed` is a
/// slip for or the start of. Empty if none is near.
std::string suggestion(std::string_view typed, const std::vector<std::string_view>& known);

}  // namespace bezkit::formats::detail
