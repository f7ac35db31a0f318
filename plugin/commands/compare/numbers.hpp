#pragma once

#include "commands/compare/contest.hpp"

// Both sides' results as plain numbers, for the two tables of operations.

namespace bezkit::commands::detail {

inline Point3 to_point(const gp_XYZ& point) {
    return {point.X(), point.Y(), point.Z()};
}

inline gp_Pnt to_gp(const Point3& point) {
    return {point[0], point[1], point[2]};
}

inline Numbers flat(bezkit::detail::List<Point3> points, Numbers numbers = {}) {
    for (const Point3& point : points) {
        numbers.insert(numbers.end(), point.coordinates.begin(), point.coordinates.end());
    }
    return numbers;
}

/// Evaluation, and the operations that make curves.
std::vector<Operation> shape_operations();

/// Length, nearest point, bounds, roots, intersections and distance.
std::vector<Operation> measuring_operations();
std::vector<Operation> fitting_operations();

/// Area and offset, which work on a loop.
std::vector<Operation> region_operations();

}  // namespace bezkit::commands::detail
