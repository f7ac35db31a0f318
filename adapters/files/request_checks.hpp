#pragma once

#include <bezkit/formats.hpp>

namespace bezkit::formats::detail {

/// Throws InvalidArgument for options that are wrong whatever the input is.
void check_options(const ConvertOptions& options);

}  // namespace bezkit::formats::detail
