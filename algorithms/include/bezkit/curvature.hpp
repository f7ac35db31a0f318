#pragma once

#include <bezkit/evaluate.hpp>
#include <bezkit/path.hpp>

#include <optional>

// Where the speed vanishes, as at coincident control points, each value is its limit from inside
// the curve. A value that is undefined or unbounded is empty. A handle of a few ulps counts as
// retracted. A slight curvature that the rounding of the control points could account for is
// exactly 0, as is that of a straight curve.

namespace bezkit {

/// The Frenet frame and the osculating circle at a parameter.
template <std::size_t Dim>
struct Frame {
    Point<Dim> point;
    /// A unit vector. Empty at a cusp inside the curve, and if the curve is a single point.
    std::optional<Point<Dim>> tangent{};
    /// Never negative. The osculating circle's radius is its inverse.
    std::optional<double> curvature{};
    /// The unit vector towards the centre. Both are empty where the curvature is 0.
    std::optional<Point<Dim>> normal{};
    std::optional<Point<Dim>> centre{};
    /// In the plane only: positive when the curve turns left.
    std::optional<double> signed_curvature{};
    /// In space only, where there is a normal. The torsion is empty where rounding swamps it.
    std::optional<Point3> binormal{};
    std::optional<double> torsion{};
};

template <std::size_t Dim>
Frame<Dim> frame(const Curve<Dim>& curve, double t);

/// At a joint, the later segment's frame.
template <std::size_t Dim>
Frame<Dim> frame(const Path<Dim>& path, double t) {
    return frame(path.segment_at(t), t);
}

/// |P' × P''| / |P'|³. For many parameters, `curvatures` in batch.hpp is far faster.
template <std::size_t Dim>
std::optional<double> curvature(const Curve<Dim>& curve, double t);

/// The curvature at an end, from its three nearest control points and their weights.
template <std::size_t Dim>
std::optional<double> end_curvature(const Curve<Dim>& curve, End end);

/// The curvature anywhere, as the end curvature of the longer part of a split.
template <std::size_t Dim>
std::optional<double> curvature_by_splitting(const Curve<Dim>& curve, double t);

}  // namespace bezkit
