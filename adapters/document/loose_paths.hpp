#pragma once

#include <bezkit/detail/chaining.hpp>
#include <bezkit/document.hpp>

// Finding out which of a document's paths follow one another.

namespace bezkit::detail {

/// If the document has `loops_as_wires`: each closed path, and each loop of paths whose ends meet.
std::vector<Wire> find_loops(const Document& document);

/// CAD programs take a loop for open if its ends miss by more than rounding. This moves them
/// together where the tolerance allows, which counts as deviation and is noted.
void close_loop_gaps(Document& document, const std::vector<Wire>& loops, double tolerance);

struct ChainPath {
    Path3 path;
    /// That of the document's paths, and how far closing the gaps has moved them.
    double deviation;
};

/// The chain as one path. Each gap is closed by moving the start of the later stroke.
ChainPath without_gaps(Chain& chain, const Document& document);

/// One path for each chain of paths whose ends are within `gap`. A gap is closed by moving the
/// start of the later path, which counts as deviation.
Document joined_paths(const Document& document, double gap);

}  // namespace bezkit::detail
