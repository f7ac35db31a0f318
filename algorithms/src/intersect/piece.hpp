#pragma once

#include <bezkit/bounds.hpp>

#include <array>

namespace bezkit::detail::intersection {

/// The part of `vector` at right angles to the unit vector `direction`.
inline Point3 across(const Point3& vector, const Point3& direction) {
    return vector - dot(vector, direction) * direction;
}

/// A part of a path's segment, over [0, 1], with the bounds that the search goes by.
struct Piece {
    Piece(Curve3&& part, Interval on_path);

    std::array<Piece, 2> halves(int depth) const;

    Curve3 curve;
    Interval range;
    Box3 box;
    /// The box's diagonal.
    double size;
    /// The chord's unit vector, or zero.
    Point3 direction{};
    /// A bound on the tangent of the angle between the curve and its chord; infinite if the curve
    /// may turn back.
    double spread = 0;
    /// Whether the weights are near enough to each other for the parameter to run evenly.
    bool is_even = true;
};

/// Whether `b` starts where `a` ends, and both keep heading one way, so that they meet only there.
bool run_straight_on(const Piece& a, const Piece& b);

/// Whether a plane shows that the pieces are more than `margin` apart.
bool are_apart(const Piece& a, const Piece& b, double margin);

}  // namespace bezkit::detail::intersection
