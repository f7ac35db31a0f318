#pragma once

#include <bezkit/path.hpp>

#include <vector>

namespace bezkit {

/// A B-spline as files and kernels hold it, on its way to Bézier form.
template <std::size_t Dim>
struct BSpline {
    int degree = 3;
    std::vector<Point<Dim>> points;
    /// Empty, or a positive one for each point.
    std::vector<double> weights;
    /// Each knot as often as its multiplicity, clamped or not: points + degree + 1 of them.
    /// A periodic spline has points + 1: one period's knots, then the first knot of the next.
    std::vector<double> knots;
    /// Point i then belongs to the basis function that starts `degree` knots before knot i.
    bool periodic = false;
};

/// The exact Bézier form, a segment for each knot span, over the spline's own parameter.
/// Throws InvalidCurve if the counts do not fit or the knots decrease.
template <std::size_t Dim>
Path<Dim> to_path(const BSpline<Dim>& spline);

/// Only the part over `range`, at a cost that does not depend on the rest. For a periodic spline
/// the range may lie in any period and cross the seam; otherwise it lies within the knots' domain.
template <std::size_t Dim>
Path<Dim> to_path(const BSpline<Dim>& spline, Interval range);

}  // namespace bezkit
