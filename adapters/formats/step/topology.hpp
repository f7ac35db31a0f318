#pragma once

#include <bezkit/document.hpp>

#include "formats/step/checked_file.hpp"

namespace bezkit::formats::detail::step {

/// The edges and loops of one item, such as a solid or a free curve, before it is placed.
struct Outline {
    struct Piece {
        parametric::Span span;
        /// Whether it starts and ends at one vertex.
        bool closed = false;
    };

    std::vector<Piece> pieces;
    /// Their steps count pieces, and their faces count from 0.
    std::vector<Wire> wires;
    std::size_t faces = 0;
    std::size_t degenerate_edges = 0;
    /// A free curve's own.
    std::string name;
};

/// Each edge once, in the direction of its curve, and in the order in which the faces first use
/// them. Marks the faces and edges as `taken`. A faulty edge is damage, and NeedsSurface passes.
Outline read_topology(CheckedFile& checked, Index item, std::vector<bool>& taken,
                      Findings& findings);

/// Of a curve in a set.
Outline read_free_curve(CheckedFile& checked, Index element, const Units& units,
                        Findings& findings);

}  // namespace bezkit::formats::detail::step
