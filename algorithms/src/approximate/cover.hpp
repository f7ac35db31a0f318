#pragma once

#include <bezkit/reduce.hpp>

#include "curve/resolution.hpp"

namespace bezkit::detail {

/// Fitting gains little above this degree, and it is all that OCCT holds.
inline constexpr int highest_fitted_degree = 25;
/// Files keep about twelve digits, so a curve this near an elevated or straight one, as a share of
/// its size, is meant as one.
inline constexpr double as_good_as_exact = 1e-10;

struct CoverOptions {
    int degree;
    bool keep_tangents;
    double tolerance;
    /// Deviations below this are rounding, and not worth tightening.
    double negligible;
    /// If positive, the pieces are lines and circular arcs, and an arc has a larger radius than
    /// this only where a line will not do. The degree is then 2.
    double modest_radius = 0;
};

/// The curves that stand for one stretch, and their deviation: proven if it is within the
/// tolerance.
template <std::size_t Dim>
struct CoverPiece {
    Interval range;
    std::vector<Curve<Dim>> curves;
    double deviation = 0;
};

/// The longest piece that starts where `known` does, which it is itself if no longer one holds.
/// The first trial has `length`.
template <std::size_t Dim>
CoverPiece<Dim> longest_piece(const Path<Dim>& source, CoverPiece<Dim> known, double length,
                              const CoverOptions& options);

/// Covers the rounding of a proof on this segment: convex combinations, a few for each degree.
template <std::size_t Dim>
double proof_margin(const Curve<Dim>& segment) {
    return 8 * resolution(segment) + (32 + 4 * segment.degree()) * epsilon * extent(segment);
}

/// Segments within the tolerance of a connected source, each as long as it can be.
/// Their intervals are the stretches of the source's parameter that they stand for.
template <std::size_t Dim>
Approximation<Dim> cover(const Path<Dim>& source, const CoverOptions& options);

}  // namespace bezkit::detail
