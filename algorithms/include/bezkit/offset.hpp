#pragma once

#include <bezkit/path.hpp>

namespace bezkit {

/// What fills the gap that opens at a corner. A cusp, or a corner sharper than 2°, is always round.
enum class Corners {
    round,
    /// The tangents go on until they meet, or are cut off at `mitre_limit` times the distance.
    mitre,
    /// A straight line.
    bevel
};

inline constexpr double mitre_limit = 10;

struct OffsetPath {
    Path2 path;
    /// A bound on how far the distance of any of its points from the input differs from the one
    /// asked for, but on a mitre or bevel.
    double deviation;
    /// The index of the input path that it starts beside.
    std::size_t origin;
};

/// The closed paths are one region, as in region.hpp, which grows by `distance`, or shrinks if that
/// is negative. Its new outlines run counter-clockwise and its holes clockwise. Each open path
/// moves to its right, keeps its direction, and loses what comes nearer to it than the distance.
/// Lines and circular arcs stay exact, and other curves become cubics. A part or gap that would be
/// thinner than `tolerance` may vanish, and so may everything. Throws InvalidArgument for a
/// tolerance that doubles cannot give at these coordinates.
std::vector<OffsetPath> offset(const std::vector<Path2>& paths, double distance, double tolerance,
                               Corners corners = Corners::round);

}  // namespace bezkit
