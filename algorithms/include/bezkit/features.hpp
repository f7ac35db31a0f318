#pragma once

#include <bezkit/path.hpp>

#include <string_view>
#include <vector>

namespace bezkit {

enum class FeatureKind {
    /// The tangent reverses.
    cusp,
    /// The speed vanishes, and the curve goes on the same way or ends.
    stationary,
    /// The curvature passes through zero, and the curve turns the other way.
    inflection,
    /// The curvature has a local maximum or minimum.
    curvature_extremum,
};

/// "cusp", "stationary", "inflection" or "curvature-extremum".
std::string_view name(FeatureKind kind);

template <std::size_t Dim>
struct Feature {
    double t;
    Point<Dim> point;
    FeatureKind kind;
};

/// Every feature once, ascending, those at smooth joints and at a closed path's seam too.
/// Straight lines and circular arcs have no inflections or extrema. The tip of a near-cusp is a
/// cusp or an extremum.
template <std::size_t Dim>
std::vector<Feature<Dim>> features(const Path<Dim>& path);

template <std::size_t Dim>
std::vector<Feature<Dim>> features(const Curve<Dim>& curve) {
    return features(Path<Dim>(curve));
}

}  // namespace bezkit
