#pragma once

#include <bezkit/path.hpp>

#include <optional>

namespace bezkit {

/// What the segments of a path may be.
struct Limits {
    std::optional<int> max_degree;
    bool polynomial = false;
    /// Keeps smooth joints smooth. Straight segments cannot, so a `max_degree` of 1 ignores it.
    bool keep_tangents = true;
};

template <std::size_t Dim>
struct Approximation {
    Path<Dim> path;
    /// A proven bound: no point of either path is farther than this from the other path.
    double deviation;
};

/// The path within `limits` and within `tolerance` of the original, over the same interval, with
/// the same ends and corners. Segments are cut only as far as the tolerance needs, straight ones
/// become lines, and an elevated curve gets its own degree back. Each joint keeps its parameter;
/// those inside a segment that was approximated do not keep their points. Throws InvalidArgument at
/// once for a tolerance that doubles cannot give at these coordinates.
template <std::size_t Dim>
Approximation<Dim> reduce(const Path<Dim>& path, const Limits& limits, double tolerance);

template <std::size_t Dim>
Approximation<Dim> reduce(const Curve<Dim>& curve, const Limits& limits, double tolerance) {
    return reduce(Path<Dim>(curve), limits, tolerance);
}

}  // namespace bezkit
