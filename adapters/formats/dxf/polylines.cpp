// LWPOLYLINE and POLYLINE. A bulged segment is built from its chord, never from its centre, so that
// it ends on its vertices to the bit and stays accurate however flat it is.

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "formats/dxf/axes.hpp"
#include "formats/dxf/shapes.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

namespace polyline_flag {
constexpr int closed = 1;
constexpr int in_space = 8;
constexpr int polygon_mesh = 16;
constexpr int polyface_mesh = 64;
}  // namespace polyline_flag

/// Adds at most four segments, since each halving halves the angle.
void add_bulged(const Point3& start, const Point3& end, double bulge,
                std::vector<Curve3>& segments) {
    constexpr double bulge_of_third_turn = std::numbers::inv_sqrt3;
    const Point3 half = (end - start) / 2;
    const Point3 middle = start + half;
    const Point3 right{half[1], -half[0], 0};
    if (std::abs(bulge) > bulge_of_third_turn) {
        const Point3 apex = middle + bulge * right;
        const double half_bulge = bulge / (1 + std::hypot(1, bulge));
        add_bulged(start, apex, half_bulge, segments);
        add_bulged(apex, end, half_bulge, segments);
        return;
    }
    const double square = bulge * bulge;
    segments.push_back(Curve3({start, middle + 2 * bulge / (1 - square) * right, end},
                              {1, (1 - square) / (1 + square), 1}));
}

/// Whether only rounding parts them, so that a segment between them would have no direction.
bool coincide(const Point3& a, const Point3& b) {
    const auto largest = [](const Point3& p) {
        return std::max({std::abs(p[0]), std::abs(p[1]), std::abs(p[2])});
    };
    return largest(a - b) <= 4 * std::numeric_limits<double>::epsilon() * largest(a);
}

std::vector<Vertex> without_repeats(const std::vector<Vertex>& vertices) {
    std::vector<Vertex> kept;
    kept.reserve(vertices.size());
    for (const Vertex& vertex : vertices) {
        if (kept.empty() || !coincide(kept.back().point, vertex.point)) kept.push_back(vertex);
        kept.back().bulge = vertex.bulge;
    }
    return kept;
}

std::optional<Shape> shape_through(std::vector<Vertex> vertices, bool closed, const Affine& axes) {
    if (closed && !vertices.empty()) vertices.push_back(vertices.front());
    vertices = without_repeats(vertices);
    if (vertices.size() < 2) return std::nullopt;
    if (closed) vertices.back() = vertices.front();
    std::vector<Curve3> segments;
    segments.reserve(vertices.size() - 1);
    for (std::size_t i = 0; i + 1 < vertices.size(); ++i) {
        const auto& [start, bulge] = vertices[i];
        if (bulge == 0) {
            segments.push_back(Curve3({start, vertices[i + 1].point}));
        } else {
            add_bulged(start, vertices[i + 1].point, bulge, segments);
        }
    }
    Path3 path = Path3::chain(std::move(segments));
    return Shape{axes == Affine{} ? std::move(path) : transform(path, axes), "polyline", closed};
}

bool has_polyline_flag(const Record& record, int flags) {
    return (record.integer_or(70, 0) & flags) != 0;
}

std::optional<Shape> flat_shape(const Record& record, std::vector<Vertex> vertices,
                                double elevation) {
    for (Vertex& vertex : vertices) vertex.point[2] = elevation;
    return shape_through(std::move(vertices), has_polyline_flag(record, polyline_flag::closed),
                         object_axes(normal_of(record)));
}

}  // namespace

std::optional<Shape> lwpolyline_shape(const Record& record) {
    const std::vector<Point3> points = record.points(10);
    record.require_announced(90, points.size(), "vertices");
    std::vector<Vertex> vertices;
    vertices.reserve(points.size());
    for (const Group& group : record.groups) {
        if (group.code == 10) vertices.push_back({points[vertices.size()]});
        if (group.code == 42 && !vertices.empty()) vertices.back().bulge = record.number(group);
    }
    return flat_shape(record, std::move(vertices), record.number_or(38, 0));
}

bool is_mesh(const Record& polyline) {
    return has_polyline_flag(polyline, polyline_flag::polygon_mesh | polyline_flag::polyface_mesh);
}

std::optional<Vertex> drawn_vertex(const Record& vertex) {
    constexpr int frame_flag = 16;
    if ((vertex.integer_or(70, 0) & frame_flag) != 0) return std::nullopt;
    return Vertex{vertex.point(10), vertex.number_or(42, 0)};
}

std::optional<Shape> polyline_shape(const Record& polyline, std::vector<Vertex> vertices) {
    if (vertices.empty()) return std::nullopt;
    if (!has_polyline_flag(polyline, polyline_flag::in_space)) {
        const double elevation = polyline.number_or(38, vertices.front().point[2]);
        return flat_shape(polyline, std::move(vertices), polyline.number_or(30, elevation));
    }
    for (Vertex& vertex : vertices) vertex.bulge = 0;
    return shape_through(std::move(vertices), has_polyline_flag(polyline, polyline_flag::closed),
                         {});
}

}  // namespace bezkit::formats::detail::dxf
