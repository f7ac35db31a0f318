#pragma once

#include <bezkit/bernstein.hpp>
#include <bezkit/path.hpp>

#include <vector>

// Explicit curves: graphs (t, y(t)) of a polynomial.

namespace bezkit {

/// The graph of `values` stretched over `interval`, whose control points are evenly spaced in x.
Curve2 explicit_curve(const Bernstein& values, Interval interval = {});

/// The inverse: y as a polynomial over the curve's range of x. Throws Undefined unless the curve is
/// polynomial and its x is evenly spaced and increasing.
Bernstein explicit_values(const Curve2& curve);

/// Every y that a plane path, explicit or not, has at `x`, in the path's order. Throws Undefined if
/// the path runs vertically there.
std::vector<double> y_at(const Path2& path, double x);

}  // namespace bezkit
