#pragma once

#include <bezkit/formats.hpp>

namespace bezkit::formats::detail {

/// Throws InvalidArgument for an ending or options that are wrong whatever the input is.
void check_request(const std::filesystem::path& output, const ConvertOptions& options);

}  // namespace bezkit::formats::detail
