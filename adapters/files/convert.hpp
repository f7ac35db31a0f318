#pragma once

#include <bezkit/formats.hpp>

#include "files/selection.hpp"

// What the hosts need beside the functions of formats.hpp.

namespace bezkit::formats::detail {

/// Writes what a command made, without notes on idle options. `options.curves.tolerance` is for
/// what the format cannot hold exactly. `picked` is set if the command had only a part of its
/// input.
Summary write_result(Document document, const std::filesystem::path& file, ConvertOptions options,
                     const std::optional<DrawingHints>& picked = {});

/// As `convert`, from a shape in millimetres, which is not changed.
Summary convert_shape_to_file(const TopoDS_Shape& shape, const std::filesystem::path& output,
                              const ConvertOptions& options);

}  // namespace bezkit::formats::detail
