#pragma once

#include <bezkit/detail/chaining.hpp>

#include <memory>

namespace bezkit::detail {

/// The places where strokes end, in a spatial index.
class Vertices {
public:
    /// Sets each stroke's `from` and `to` to a vertex within `tolerance` of that end.
    Vertices(std::vector<Stroke>& strokes, double tolerance);
    ~Vertices();

    std::size_t size() const { return points_.size(); }
    const Point3& operator[](std::size_t vertex) const { return points_[vertex]; }
    double tolerance() const { return tolerance_; }

    /// Every vertex within the tolerance of the curve, and a few that are farther away.
    std::vector<std::size_t> near(const Curve3& curve) const;
    /// The vertices within `radius` of one of them, itself included.
    std::vector<std::size_t> around(std::size_t vertex, double radius) const;

private:
    class Index;

    double tolerance_;
    std::vector<Point3> points_;
    std::unique_ptr<Index> index_;
};

}  // namespace bezkit::detail
