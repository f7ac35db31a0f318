#pragma once

#include "approximate/spline_fit.hpp"

// Where the joints of a fitted spline go.

namespace bezkit::detail {

/// The least number of segments of a closed spline without a corner.
inline constexpr std::size_t fewest_in_a_loop = 3;

/// A spline of few segments whose excess is within the tolerance, if one was found. `noise` is how
/// far the points scatter.
template <std::size_t Dim>
std::optional<SplineFit<Dim>> fit_within(const Guide<Dim>& guide, int degree, double tolerance,
                                         double noise);

/// The spline of this many segments with the least excess. The search stops at `negligible`.
template <std::size_t Dim>
SplineFit<Dim> fit_with(const Guide<Dim>& guide, int degree, std::size_t segments,
                        double negligible);

}  // namespace bezkit::detail
