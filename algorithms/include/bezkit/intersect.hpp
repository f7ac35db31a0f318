#pragma once

#include <bezkit/path.hpp>

#include <array>
#include <vector>

// Paths meet where they come within `tolerance` of each other, or within the rounding of their
// coordinates if that is more. Each meeting is given once, however many segments take part in it,
// in the order of paths and parameters. A crossing that is found without a tolerance is found with
// any, or lies in an overlap. A negative tolerance throws InvalidArgument, and a search that
// reaches its bound throws NotConverged.

namespace bezkit {

enum class Contact {
    /// The tangents differ, or there is none. The paths may also end or turn a corner there.
    crossing,
    /// The tangents are parallel, whether or not the paths change sides.
    tangent,
    /// The paths share a stretch.
    overlap
};

template <std::size_t Dim>
struct Intersection {
    Contact kind;
    /// The parameter on the first path and on the second. A closed path's seam counts as its start.
    std::array<double, 2> t;
    /// Where an overlap ends, and otherwise `t`. It is later on the first path, and earlier on the
    /// second if that runs the other way. An overlap is cut in two at a closed path's seam.
    std::array<double, 2> t_end;
    /// On the first path, at `t`.
    Point<Dim> point;
    /// The two paths' indices, where several were given.
    std::array<std::size_t, 2> paths{};
};

template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const Path<Dim>& first, const Path<Dim>& second,
                                         double tolerance = 0);

template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const Curve<Dim>& first, const Curve<Dim>& second,
                                         double tolerance = 0) {
    return intersect(Path<Dim>(first), Path<Dim>(second), tolerance);
}

/// Where a path comes back to itself, with the earlier parameter first. Its own joints, cusps and
/// seam do not count.
template <std::size_t Dim>
std::vector<Intersection<Dim>> self_intersections(const Path<Dim>& path, double tolerance = 0);

template <std::size_t Dim>
std::vector<Intersection<Dim>> self_intersections(const Curve<Dim>& curve, double tolerance = 0) {
    return self_intersections(Path<Dim>(curve), tolerance);
}

/// Each of the first paths with each of the second, through a spatial index.
template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const std::vector<Path<Dim>>& first,
                                         const std::vector<Path<Dim>>& second,
                                         double tolerance = 0);

/// Each path with itself and with each later one, through a spatial index.
template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const std::vector<Path<Dim>>& paths, double tolerance = 0);

}  // namespace bezkit
