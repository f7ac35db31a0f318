#pragma once

#include <bezkit/path.hpp>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

// Distances between two sets of paths. The `tolerance` is the error to aim for, in the paths' unit:
// by default 1e-12 of the size of both sets together. The work is limited, so the result's `error`
// can be larger. A distance that is only rounding is 0. Both functions throw InvalidArgument if a
// set is empty, or the tolerance is not positive and finite.

namespace bezkit {

/// A distance, and the place in the first set and in the second between which it is measured.
template <std::size_t Dim>
struct Separation {
    double distance;
    /// A bound on how far the true value is from `distance`.
    double error;
    std::array<std::size_t, 2> paths;
    std::array<double, 2> t;
    std::array<Point<Dim>, 2> points;
};

/// How close the sets come: 0 if they meet. The true value is at most `error` less.
template <std::size_t Dim>
Separation<Dim> least_distance(const std::vector<Path<Dim>>& first,
                               const std::vector<Path<Dim>>& second,
                               std::optional<double> tolerance = {});

/// The Hausdorff distance: how far a point of either set can be from the other set. One place is
/// such a point, and the other is nearest to it. The true value is at most `error` more.
template <std::size_t Dim>
Separation<Dim> greatest_distance(const std::vector<Path<Dim>>& first,
                                  const std::vector<Path<Dim>>& second,
                                  std::optional<double> tolerance = {});

}  // namespace bezkit
