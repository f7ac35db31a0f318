#pragma once

#include <bezkit/document.hpp>

#include <functional>

#include "support/curves.hpp"

// Curves and maps whose points are known from their formulas, for tests that write them into files.

namespace bezkit::test {

using Map = std::function<Point3(const Point3&)>;

/// In the file's unit, over the file's own parameter.
struct Formula {
    std::function<Point3(double)> at;
    Interval range;

    Point3 start() const { return at(range.start); }
    Point3 end() const { return at(range.end); }
    Formula under(const Map& map) const;
    /// By `distance` towards normal × tangent.
    Formula offset(const Point3& normal, double distance) const;
};

/// The second's parameter goes on from the first's, which starts at 0.
Formula one_after_the_other(const Formula& first, const Formula& second);

/// A rational Bézier curve by de Casteljau's algorithm on its weighted points.
Formula bezier_formula(const std::vector<Point3>& points, const std::vector<double>& weights,
                       Interval range);

/// Three perpendicular axes of length 1, right-handed, and an origin.
struct Frame {
    Point3 x, y, z, origin;

    Point3 operator()(const Point3& p) const { return origin + p[0] * x + p[1] * y + p[2] * z; }
    Point3 inside(const Point3& p) const {
        return {dot(p - origin, x), dot(p - origin, y), dot(p - origin, z)};
    }
};

Frame random_frame(Random& random);

/// From 0 to `count` - 1.
int pick(Random& random, int count);

/// Checks that the paths run from the curve's start to its end, through its points and for its
/// length, within this share of that length.
void check_follows(const Document& document, const Formula& curve, double tolerance);

}  // namespace bezkit::test
