#pragma once

#include <bezkit/conic.hpp>

#include <numbers>

#include "support/curves.hpp"

namespace bezkit::test {

inline Path2 polyline(const std::vector<Point2>& points) {
    std::vector<Curve2> lines;
    lines.reserve(points.size());
    for (std::size_t i = 1; i < points.size(); ++i)
        lines.push_back(Curve2({points[i - 1], points[i]}));
    return Path2::chain(lines);
}

inline Path2 polygon(std::vector<Point2> corners) {
    corners.push_back(corners.front());
    return polyline(corners);
}

inline Path2 rectangle(double left, double bottom, double right, double top) {
    return polygon({{left, bottom}, {right, bottom}, {right, top}, {left, top}});
}

inline Path2 circle(const Point2& centre, double radius) {
    return circular_arc(centre, radius, {0, 2 * std::numbers::pi});
}

inline std::vector<Path2> placed(std::vector<Path2> paths, const Placement& placement) {
    for (Path2& path : paths) path = transform(path, placement);
    return paths;
}

/// The uniform cubic B-spline on a closed polygon.
inline Path2 closed_spline(const std::vector<Point2>& poles) {
    const auto pole = [&](std::size_t i) { return poles[i % poles.size()]; };
    const auto joint = [&](std::size_t i) { return (pole(i) + 4 * pole(i + 1) + pole(i + 2)) / 6; };
    std::vector<Curve2> cubics;
    cubics.reserve(poles.size());
    for (std::size_t i = 0; i < poles.size(); ++i) {
        cubics.push_back(Curve2({joint(i), (2 * pole(i + 1) + pole(i + 2)) / 3,
                                 (pole(i + 1) + 2 * pole(i + 2)) / 3, joint(i + 1)}));
    }
    return Path2::chain(cubics);
}

/// Its poles go once round the origin, 15 to 50 away.
inline Path2 random_blob(Random& random) {
    std::vector<Point2> poles(static_cast<std::size_t>(random.uniform(6, 16)));
    double angle = 0;
    for (Point2& pole : poles) {
        angle += 2 * std::numbers::pi / static_cast<double>(poles.size());
        pole = random.uniform(15, 50) * Point2{std::cos(angle), std::sin(angle)};
    }
    return closed_spline(poles);
}

inline double random_whole(Random& random, int count) {
    return std::floor(random.uniform(0, count));
}

/// Curves up to `degree` with their points on a small grid, so that they cross, touch and repeat
/// each other, and have cusps and retracted handles.
inline Path2 random_on_grid(Random& random, int degree, bool closed) {
    const auto node = [&] { return 10 * Point2{random_whole(random, 5), random_whole(random, 5)}; };
    const Point2 start = node();
    std::vector<Curve2> curves;
    for (int left = 2 + static_cast<int>(random_whole(random, 5)); left >= 0; --left) {
        std::vector<Point2> points{curves.empty() ? start : curves.back().end()};
        points.resize(2 + static_cast<std::size_t>(random_whole(random, degree)));
        std::generate(points.begin() + 1, points.end(), node);
        if (closed && left == 0) points.back() = start;
        curves.emplace_back(points);
    }
    return Path2::chain(curves);
}

}  // namespace bezkit::test
