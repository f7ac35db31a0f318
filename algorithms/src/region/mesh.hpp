#pragma once

#include "region/box_hierarchy.hpp"
#include "region/loop.hpp"

namespace bezkit::detail {

/// Loops as polygons whose edges meet only at vertices, or coincide from end to end. Whatever is
/// decided on it is consistent, however the curves touch. It refers to the loops' sides.
struct Mesh {
    struct Vertex {
        Point2 point;
        /// The greatest distance of a curve that is led through it.
        double spread = 0;
    };

    struct Edge {
        std::size_t from;
        std::size_t to;
        std::size_t side;
        /// The side's parameters that it stands for.
        Interval range;
        bool flat;
    };

    /// Curves that come nearer than `snap_distance` meet. Throws NotConverged if the edges do not
    /// settle, which another distance cures.
    Mesh(std::span<const Loop> loops, double snap_distance);

    std::size_t loop_of(const Edge& edge) const { return side_loops[edge.side]; }

    /// A vector in coordinates whose x axis is the direction of rays.
    Point2 along_ray(const Point2& vector) const {
        return rays_go_up ? Point2{vector[1], -vector[0]} : vector;
    }

    /// Calls `visit(edge, sign)` for each edge that a ray from the point crosses. The signs add up
    /// to the winding number.
    template <class Visit>
    void cast_ray(const Point2& point, const Visit& visit) const {
        Box2 ray{point, point};
        ray.max[rays_go_up ? 1 : 0] = HUGE_VAL;
        boxes.for_each_meeting(ray, [&](std::size_t index) {
            const Edge& edge = edges[index];
            const Point2 a = along_ray(vertices[edge.from].point - point);
            const Point2 b = along_ray(vertices[edge.to].point - point);
            const int sign = static_cast<int>(b[1] > 0) - static_cast<int>(a[1] > 0);
            if (sign * cross(a, b) > 0) visit(edge, sign);
        });
    }

    double snap;
    std::vector<const Side*> sides;
    std::vector<std::size_t> side_loops;
    /// See Chords::errors.
    std::vector<double> side_errors;
    std::vector<Vertex> vertices;
    /// Loop after loop, each in its order. A loop smaller than `snap` may have none.
    std::vector<Edge> edges;
    BoxHierarchy boxes;
    /// Rays take the shorter way out of the drawing.
    bool rays_go_up = false;
};

}  // namespace bezkit::detail
