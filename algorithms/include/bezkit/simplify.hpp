#pragma once

#include <bezkit/reduce.hpp>

namespace bezkit {

/// The path in as few segments as `tolerance` allows, and never in more. Segments are merged across
/// joints whose tangents differ by at most `corner_angle` radians, into cubics, or curves of their
/// own degree if that is higher. Lines in a row become one line. The interval, the ends, corners
/// and gaps stay, and so does each segment whose change would save nothing. Throws InvalidArgument
/// for a tolerance that doubles cannot give at these coordinates.
template <std::size_t Dim>
Approximation<Dim> simplify(const Path<Dim>& path, double tolerance, double corner_angle = 0.001);

}  // namespace bezkit
