#pragma once

#include <bezkit/path.hpp>

#include <vector>

namespace bezkit {

/// The control points (w x, w y, [w z,] w) of the polynomial curve that this one is the image of.
template <std::size_t Dim>
std::vector<Point<Dim + 1>> to_homogeneous(const Curve<Dim>& curve);

/// The inverse. Throws InvalidCurve unless each last coordinate is positive.
template <std::size_t Lifted>
Curve<Lifted - 1> from_homogeneous(const std::vector<Point<Lifted>>& points,
                                   Interval interval = {});

/// The plane image (x / z, y / z), exact and with the same parameter. A segment is cut where it
/// must be to have positive weights. Throws Undefined if the path touches or crosses z = 0.
Path2 perspective(const Path3& path);

inline Path2 perspective(const Curve3& curve) {
    return perspective(Path3(curve));
}

}  // namespace bezkit
