#include "formats/points/airfoil.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace bezkit::formats::detail::points {
namespace {

bool is_count(double value) {
    return value >= 2 && value == std::floor(value);
}

/// How many points there are before x falls back from the tail to the nose, or else all.
std::size_t first_side(std::span<const Point3> points) {
    std::size_t tail = 0;
    const auto fall = [&](std::size_t i) { return points[i][0] - points[i + 1][0]; };
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        if (fall(i) > fall(tail)) tail = i;
    }
    const double near = 0.05 * (points[tail][0] - points[0][0]);
    const bool starts_again = distance(points[tail + 1], points[0]) < near;
    return starts_again ? tail + 1 : points.size();
}

/// Beside coordinates of this size, two whole numbers from 2 up can only be counts.
bool has_unit_chord(std::span<const Point3> points) {
    return std::all_of(points.begin(), points.end(), [](const Point3& point) {
        return point[0] > -0.1 && point[0] < 1.1 && std::abs(point[1]) < 0.5;
    });
}

}  // namespace

void unfold_airfoil(std::vector<Point3>& rows, std::size_t line, Findings& findings) {
    const double upper = rows[0][0];
    const double lower = rows[0][1];
    if (rows.size() < 5 || !is_count(upper) || !is_count(lower)) return;
    const std::span<const Point3> points = std::span(rows).subspan(1);
    const bool adds_up = upper + lower == static_cast<double>(points.size());
    std::size_t side = first_side(points);
    if ((static_cast<double>(side) != upper || side == points.size()) && !has_unit_chord(points))
        return;
    if (adds_up && side == points.size()) side = static_cast<std::size_t>(upper);
    if (!adds_up) {
        findings.damage(
            fmt::format("line {}: it counts {} and {} points of an airfoil, but {} follow", line,
                        upper, lower, points.size()));
    }
    rows.erase(rows.begin());
    const auto nose = rows.begin() + static_cast<long>(side);
    std::reverse(rows.begin(), nose);
    if (nose != rows.end() && nose[-1] == *nose) rows.erase(nose);
}

}  // namespace bezkit::formats::detail::points
