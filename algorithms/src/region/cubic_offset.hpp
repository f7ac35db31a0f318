#pragma once

#include <bezkit/curve.hpp>

#include <vector>

namespace bezkit::detail {

/// The unit vector to the right of a direction.
inline Point2 right_of(const Point2& direction) {
    return Point2{direction[1], -direction[0]} / norm(direction);
}

struct OffsetPiece {
    Curve2 curve;
    /// A proven bound, both ways, on its distance from the exact offset.
    double error;
    /// The offset runs backwards here, and this line is only a way across.
    bool bridge;
};

/// The untrimmed offset by a positive distance to the right of a polynomial cubic over [0, 1]. The
/// cubic is not straight, and its speed comes near zero only at its ends.
std::vector<OffsetPiece> offset_of_cubic(const Curve2& cubic, double distance, double tolerance);

}  // namespace bezkit::detail
