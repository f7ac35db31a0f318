#pragma once

#include <bezkit/path.hpp>

#include <vector>

// Proven bounds on the distance between a curve and its approximation, both ways. They leave out
// the rounding of their own arithmetic, for which the caller adds a margin.

namespace bezkit::detail {

/// A curve over [0, 1] that stands for a stretch of a source path, and where some of the source's
/// parameters are believed to lie on it, ascending from end to end.
template <std::size_t Dim>
struct Fit {
    struct Pair {
        double source;
        double own;
    };
    Curve<Dim> curve;
    std::vector<Pair> pairs;
    /// The largest distance at the samples: an estimate from below.
    double error;

    Interval range() const { return {pairs.front().source, pairs.back().source}; }
};

/// Within about a fiftieth of the true distance, or else some bound above `give_up`. Bounds below
/// `negligible` are not tightened.
template <std::size_t Dim>
double proven_deviation(const Path<Dim>& source, const Fit<Dim>& fit, double negligible,
                        double give_up);

/// Between a stretch of the source and the straight line through its ends.
template <std::size_t Dim>
double chord_deviation(const Path<Dim>& source, Interval range, double negligible);

/// Between two curves of one degree with nearly the same control points and weights.
template <std::size_t Dim>
double control_deviation(const Curve<Dim>& a, const Curve<Dim>& b);

}  // namespace bezkit::detail
