#pragma once

#include <bezkit/formats.hpp>
#include <bezkit/occt.hpp>

namespace bezkit::formats::detail {

/// As `convert`, into a shape in millimetres.
occt::ConvertedShape convert_file_to_shape(const std::filesystem::path& input,
                                           const ConvertOptions& options);

}  // namespace bezkit::formats::detail
