#pragma once

#include <bezkit/bounds.hpp>
#include <bezkit/path.hpp>

#include <vector>

// Slow answers in 113-bit arithmetic, rounded to double at the end. They share no code with the
// algorithms that they judge. Curves are over [0, 1].

namespace bezkit::commands::detail::reference {

/// P, P' and P''.
std::array<Point3, 3> derivatives(const Curve3& curve, double t);

double curvature(const Curve3& curve, double t);

/// The control points of the part from `from` to `to`.
std::vector<Point3> trimmed(const Curve3& curve, double from, double to);

/// The control points, one degree higher.
std::vector<Point3> elevated(const Curve3& curve);

/// From the start to `t`.
double length(const Curve3& curve, double t = 1);

/// Of a closed path, seen from the top.
double signed_area(const Path3& loop);

double distance_at(const Curve3& curve, double t, const Point3& target);

/// The least distance among the ends and the local minima that dense sampling finds.
double least_distance(const Curve3& curve, const Point3& target);

Box3 bounds(const Curve3& curve);

/// The parameter near `t` at which the curve crosses the plane through `origin` with `normal`.
double crossing(const Curve3& curve, double t, const Point3& origin, const Point3& normal);

}  // namespace bezkit::commands::detail::reference
