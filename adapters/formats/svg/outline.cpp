#include "formats/svg/outline.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>
#include <string_view>
#include <utility>
#include <variant>

namespace bezkit::formats::detail::svg {
namespace {

/// Lengths, areas and curvatures multiply up to three coordinates.
constexpr double largest_coordinate = 1e100;

std::optional<Curve2> placed_segment(Segment segment, const Affine& map) {
    const std::span<Point2> points(segment.points.data(), segment.degree + 1);
    for (Point2& point : points) {
        // Adding zero takes the sign off a zero.
        point = image_of(point, map) + Point2{};
        if (!(std::abs(point[0]) + std::abs(point[1]) <= largest_coordinate))
            throw BadValue("has coordinates that overflow");
    }
    if (std::ranges::adjacent_find(points, std::not_equal_to()) == points.end()) return {};
    return segment.weight == 1 ? Curve2(points) : Curve2(points, {1, segment.weight, 1});
}

bool is_round(const Ellipse& ellipse, const Affine& map) {
    return bezkit::detail::is_circle(map.vector(with_dimension<3>(ellipse.x_axis)),
                                     map.vector(with_dimension<3>(ellipse.y_axis)));
}

std::string_view source_of(const Subpath& subpath, const Affine& map, const Path2& image) {
    if (subpath.ellipse) return is_round(*subpath.ellipse, map) ? "circle" : "ellipse";
    if (image.degree() > 1) return "bezier";
    return image.segments().size() == 1 ? "line" : "polyline";
}

}  // namespace

std::size_t Outline::segment_count() const {
    std::size_t count = 0;
    for (const Subpath& subpath : subpaths) count += subpath.segments.size();
    return count;
}

std::optional<NamedPath> placed(const Subpath& subpath, const Affine& map) {
    std::vector<Curve2> curves;
    curves.reserve(subpath.segments.size());
    for (const Segment& segment : subpath.segments) {
        if (auto curve = placed_segment(segment, map)) curves.push_back(std::move(*curve));
    }
    if (curves.empty()) return std::nullopt;
    Path2 path = Path2::chain(std::move(curves));
    const std::string_view source = source_of(subpath, map, path);
    return NamedPath{
        .path = std::move(path), .source = std::string(source), .closed = subpath.closed};
}

std::optional<Box2> box_of(const Outline& outline) {
    std::optional<Box2> box;
    for (const Subpath& subpath : outline.subpaths) {
        const std::optional<NamedPath> named = placed(subpath, {});
        if (!named) continue;
        const Box2 own = bounds(std::get<Path2>(named->path));
        box = unite(box.value_or(own), own);
    }
    return box;
}

}  // namespace bezkit::formats::detail::svg
