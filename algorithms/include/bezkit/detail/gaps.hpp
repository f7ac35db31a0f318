#pragma once

#include <bezkit/path.hpp>

#include <vector>

namespace bezkit::detail {

/// What rounding may do to the path's coordinates.
template <std::size_t Dim>
double rounding_error(const Path<Dim>& path);

/// The stretches between the path's gaps: the path itself, if it has none.
template <std::size_t Dim>
std::vector<Path<Dim>> connected_stretches(const Path<Dim>& path);

}  // namespace bezkit::detail
