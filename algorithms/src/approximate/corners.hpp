#pragma once

#include <optional>

#include "approximate/point_list.hpp"

// The points here are without repeats, and a closed list ends in its first point.

namespace bezkit::detail {

/// About how far the points lie off a smooth curve through them. It is also large if they are few.
template <std::size_t Dim>
double scatter_of(const Points<Dim>& points);

/// The points at which the polyline turns by more than `angle`, in order; see FitOptions for the
/// default. Directions are taken over chords of at least `reach`, and what scatter of the size
/// `noise` could explain does not count.
template <std::size_t Dim>
std::vector<std::size_t> find_corners(const Points<Dim>& points, bool closed, double reach,
                                      double noise, std::optional<double> angle);

}  // namespace bezkit::detail
