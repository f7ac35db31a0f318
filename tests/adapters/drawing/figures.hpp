#pragma once

#include <bezkit/conic.hpp>
#include <bezkit/document.hpp>

#include <algorithm>
#include <numbers>

namespace bezkit::test {

inline constexpr double pi = std::numbers::pi;

inline NamedPath line(const Point3& from, const Point3& to) {
    return {Path3(Curve3({from, to}))};
}

/// Parallel to the xy plane.
inline NamedPath arc(const Point3& centre, double radius, Interval angles = {0, 2 * pi}) {
    return {elliptic_arc<3>(centre, {radius, 0, 0}, {0, radius, 0}, angles)};
}

/// A line for each side.
inline void add_polygon(Document& document, const std::vector<Point3>& corners) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        document.paths.push_back(line(corners[i], corners[(i + 1) % corners.size()]));
    }
}

template <class Map>
Document mapped(Document document, const Map& map) {
    for (NamedPath& named : document.paths) named.path = transform(in_space(named.path), map);
    return document;
}

inline bool mentions(const std::vector<std::string>& notes, std::string_view words) {
    return std::ranges::any_of(
        notes, [&](const std::string& note) { return note.find(words) != std::string::npos; });
}

}  // namespace bezkit::test
