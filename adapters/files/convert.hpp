#pragma once

#include <bezkit/detail/affine.hpp>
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

/// Writes the image of a file under the map, which is in `reading.unit`, and returns the notes. A
/// model keeps its faces and its kinds of curve, if the format and OCCT can.
std::vector<std::string> transform_file(const std::filesystem::path& input,
                                        const std::filesystem::path& output,
                                        bezkit::detail::Affine map, const ReadOptions& reading);

/// Writes a shape that is already transformed in the same way.
std::vector<std::string> write_transformed(const TopoDS_Shape& shape,
                                           const std::filesystem::path& output);

}  // namespace bezkit::formats::detail
