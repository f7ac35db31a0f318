#pragma once

#include <bezkit/formats.hpp>

class TopoDS_Shape;

// What the hosts need beside the functions of formats.hpp.

namespace bezkit::formats::detail {

/// Writes what a command made, and returns the notes on it. `tolerance` is for what the format
/// cannot hold exactly, and for the gaps of a drawing.
std::vector<std::string> write_result(Document document, const std::filesystem::path& file,
                                      double tolerance);

/// As `convert`, from a shape in millimetres, which is not changed.
Summary convert_shape_to_file(const TopoDS_Shape& shape, const std::filesystem::path& output,
                              const ConvertOptions& options);

}  // namespace bezkit::formats::detail
