#pragma once

#include <bezkit/reduce.hpp>

namespace bezkit {

/// The path as few lines and circular arcs within `tolerance`, over the same interval, with the
/// same ends, corners and gaps, and tangent wherever the path is. Each segment of the result is a
/// line or a rational quadratic. Throws InvalidArgument for a tolerance that doubles cannot give at
/// these coordinates.
template <std::size_t Dim>
Approximation<Dim> to_arcs(const Path<Dim>& path, double tolerance);

}  // namespace bezkit
