#pragma once

#include <bezkit/document.hpp>

#include <optional>
#include <string>
#include <string_view>

// A path's number is its place in the document. The number in its name is the model's own.

namespace bezkit::detail {

/// 975 for "bracket/edge 975".
std::optional<long> number_in_name(std::string_view name);

/// The end of the message for a path that is not there: "; 'bracket/edge 975' is the name of path
/// 920", if a name has that number. Otherwise empty.
std::string path_with_number_in_name(const Document& document, long number);

}  // namespace bezkit::detail
