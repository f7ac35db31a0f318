#pragma once

#include <bezkit/document.hpp>

// Finding out which of a document's paths follow one another.

namespace bezkit::detail {

/// The wires of a drawing, which has none of its own: each closed path, and paths whose ends meet.
std::vector<Wire> find_wires(const Document& document);

/// One path for each chain of paths whose ends are within `gap`. A gap is closed by moving the
/// start of the later path, which counts as deviation. Each closed path is a wire too.
Document joined_paths(const Document& document, double gap);

}  // namespace bezkit::detail
