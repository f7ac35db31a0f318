#pragma once

#include <bezkit/reduce.hpp>

namespace bezkit {

/// The path as few lines and circular arcs within `tolerance`, over the same interval, with the
/// same ends, corners and gaps, and tangent wherever the path is. Each segment of the result is a
/// line, or a rational quadratic of at most a third of a turn. The path's own lines and arcs stay
/// exact. Throws InvalidArgument for a tolerance that doubles cannot give at these coordinates, and
/// for a curved segment of a degree above `max_degree` - 2.
template <std::size_t Dim>
Approximation<Dim> to_arcs(const Path<Dim>& path, double tolerance);

}  // namespace bezkit
