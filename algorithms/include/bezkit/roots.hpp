#pragma once

#include <bezkit/bernstein.hpp>
#include <bezkit/path.hpp>

#include <vector>

namespace bezkit {

/// All real roots in [0, 1], ascending. A multiple root comes once and to full precision; roots
/// that the rounding of the coefficients cannot tell apart count as one multiple root.
/// Throws Undefined for the zero polynomial.
std::vector<double> roots(const Bernstein& polynomial);

/// Every place where coordinate `axis` equals `value`, ascending. A single place is an interval
/// whose start is its end; a longer one is a stretch that keeps the value all along.
template <std::size_t Dim>
std::vector<Interval> roots(const Path<Dim>& path, std::size_t axis, double value = 0);

template <std::size_t Dim>
std::vector<Interval> roots(const Curve<Dim>& curve, std::size_t axis, double value = 0);

}  // namespace bezkit
