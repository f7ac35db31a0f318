#pragma once

#include <bezkit/path.hpp>

#include <span>

// Many parameters of one curve at once, with the widest SIMD instructions that the processor has.
// Each output is as long as `t`, or InvalidArgument is thrown, and none
// overlaps another or `t`. Parameters may come in any order.

namespace bezkit {

/// The points at `t`, one span for each coordinate. Within the interval, nothing is allocated.
void evaluate(const Curve2& curve, std::span<const double> t, std::span<double> x,
              std::span<double> y);
void evaluate(const Curve3& curve, std::span<const double> t, std::span<double> x,
              std::span<double> y, std::span<double> z);

/// Fastest where neighbouring parameters lie in one segment, as sorted ones do.
void evaluate(const Path2& path, std::span<const double> t, std::span<double> x,
              std::span<double> y);
void evaluate(const Path3& path, std::span<const double> t, std::span<double> x,
              std::span<double> y, std::span<double> z);

/// The curvatures at `t`, signed in the plane. Where the speed vanishes the value is the limit,
/// and infinity where that is unbounded or the curve is a single point.
void curvatures(const Curve2& curve, std::span<const double> t, std::span<double> result);
void curvatures(const Curve3& curve, std::span<const double> t, std::span<double> result);

}  // namespace bezkit
