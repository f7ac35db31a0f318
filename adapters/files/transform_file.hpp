#pragma once

#include <bezkit/detail/affine.hpp>
#include <bezkit/formats.hpp>

class TopoDS_Shape;

// Output of `transform` that keeps a model's faces and its kinds of curve. Both return the notes.

namespace bezkit::formats::detail {

/// The map is in `reading.unit`. If OCCT cannot keep the faces, the edges are written.
std::vector<std::string> transform_file(const std::filesystem::path& input,
                                        const std::filesystem::path& output,
                                        const bezkit::detail::Affine& map,
                                        const ReadOptions& reading, bool overwrite_inputs);

std::vector<std::string> write_transformed(const TopoDS_Shape& shape,
                                           const std::filesystem::path& output);

}  // namespace bezkit::formats::detail
