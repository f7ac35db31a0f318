#pragma once

#include "region/loop.hpp"

namespace bezkit::detail {

/// The most edges of a mesh, for which it takes about 3 GB.
inline constexpr std::size_t max_mesh_edges = 12'000'000;

/// Throws InvalidArgument past that limit.
void check_mesh_size(std::size_t edges);

/// How near a flat chord is to its curve, as a share of the snap distance.
inline constexpr double flat_share = 0.25;

struct Chord {
    std::size_t side;
    Interval range;
    Point2 start;
    Point2 end;
    /// If it is not, no other curve comes near it but at its ends, or with the same chord.
    bool flat;
};

struct Chords {
    /// In the order of the sides and their parameters.
    std::vector<Chord> chords;
    /// For each side: the largest error of any side that could reach it, its own included.
    std::vector<double> errors;
};

/// Polygons that meet and enclose one another as the sides do, but for what is nearer than `snap`.
Chords chords_of(const std::vector<const Side*>& sides, double snap);

}  // namespace bezkit::detail
