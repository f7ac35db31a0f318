#pragma once

#include "chain/vertices.hpp"

// The steps of `chain`, in their order.

namespace bezkit::detail {

/// Removes what a longer stroke draws as well, in either direction and in any parameterisation.
/// That stroke's `deviation` then covers it.
Overlaps remove_overlaps(std::vector<Stroke>& strokes, const Vertices& vertices);

/// Pairs loose ends within `gap`, the nearest first, by giving both the same vertex.
void join_loose_ends(std::vector<Stroke>& strokes, const Vertices& vertices, double gap);

/// Closed loops until no more can be made, outlines first, and the fewest open chains of the rest.
/// A chain has the direction of its earliest stroke, and chains are in the order of those.
std::vector<Chain> to_chains(std::vector<Stroke> strokes, const Vertices& vertices);

}  // namespace bezkit::detail
