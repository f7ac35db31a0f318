#pragma once

#include <bezkit/document.hpp>

#include "source/reading.hpp"

namespace bezkit::formats::detail::step {

/// The edges and free curves of a STEP file and its part files, placed and in millimetres, without
/// OCCT's transfer. Nothing, after a note, if the file gives an edge only by way of a surface, or
/// has no curve that we find. The source stays as it is.
std::optional<Document> read_as_written(Source& source, const Reading& reading);

}  // namespace bezkit::formats::detail::step
