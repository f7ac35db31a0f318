#pragma once

#include <bezkit/document.hpp>

// Finding out which of a document's paths follow one another.

namespace bezkit::detail {

/// The wires of a drawing, which has none of its own: each closed path, and paths whose ends meet.
std::vector<Wire> find_wires(const Document& document);

/// For each path, the closed wire that has it, or null. The loops of faces do not count.
std::vector<const Wire*> free_loops(const Document& document);

/// CAD programs take a loop for open if its ends miss by more than rounding. This moves them
/// together where the tolerance allows, which counts as deviation and is noted.
void close_loop_gaps(Document& document, double tolerance);

/// One path for each chain of paths whose ends are within `gap`. A gap is closed by moving the
/// start of the later path, which counts as deviation. Each closed path is a wire too.
Document joined_paths(const Document& document, double gap);

}  // namespace bezkit::detail
