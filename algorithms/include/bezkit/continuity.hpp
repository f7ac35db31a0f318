#pragma once

#include <bezkit/evaluate.hpp>

#include <optional>

namespace bezkit {

/// How closely the two sides of a joint must agree. What the rounding of the control points could
/// account for is always allowed on top.
struct JointTolerances {
    /// In the unit of the curves.
    double gap = 0.001;
    /// In radians.
    double angle = 0.001;
    /// For curvature vectors, as a share of the larger.
    double curvature = 0.01;
    /// The same for higher derivatives by arc length, and for all parametric derivatives.
    double derivative = 0.01;
    /// The floor for straight ends: curvatures closer than this over the longer segment's chord
    /// agree. Higher derivatives have the same floor, in their own power of the chord.
    double straight = 1e-6;
};

/// The highest order that `continuity` examines.
inline constexpr int max_continuity_order = 100;

struct Continuity {
    /// The highest n with G^n: derivatives by arc length agree up to n. Empty if there is a gap.
    std::optional<int> geometric;
    /// The highest n with C^n: derivatives by each curve's own parameter agree up to n.
    std::optional<int> parametric;
    double gap;
    /// Between the tangents, in radians. Empty if a side is a single point.
    std::optional<double> angle;
    /// The length of the difference of the curvature vectors. Empty if one is unbounded.
    std::optional<double> curvature_jump;
};

/// The joint between an end of `first` and an end of `second`, examined up to `order`. Travel is
/// into the joint along `first` and out along `second`, whichever way each of them runs.
template <std::size_t Dim>
Continuity continuity(const Curve<Dim>& first, End first_end, const Curve<Dim>& second,
                      End second_end, int order = 3, const JointTolerances& tolerances = {});

/// From the end of `first` to the start of `second`.
template <std::size_t Dim>
Continuity continuity(const Curve<Dim>& first, const Curve<Dim>& second, int order = 3,
                      const JointTolerances& tolerances = {}) {
    return continuity(first, End::end, second, End::start, order, tolerances);
}

}  // namespace bezkit
