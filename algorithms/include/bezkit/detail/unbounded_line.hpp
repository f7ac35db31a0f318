#pragma once

#include <bezkit/intersect.hpp>

#include <optional>

namespace bezkit::detail {

/// A straight line without one end or both. Its point at t is origin + t * direction.
struct UnboundedLine {
    Point3 origin;
    Point3 direction;
    /// A missing end is infinite.
    Interval range;
};

/// A bounded part of a line. Its own parameter is small even where the line's is large, so that
/// its points keep their digits.
struct LineStretch {
    Path3 path;
    /// The line's parameter less the path's.
    double shift;
};

/// The part of the line that can come within `tolerance` of `other`, and more on either side, so
/// that no meeting is at an end that the line does not have. Nothing if there is no such part.
std::optional<LineStretch> stretch_beside(const UnboundedLine& line, const Path3& other,
                                          double tolerance);

/// Where two lines come within `tolerance`, or within their rounding. Directions that differ only
/// by rounding are parallel. An overlap's ends may be infinite, and its point is then not finite.
std::optional<Intersection<3>> meeting_of(const UnboundedLine& a, const UnboundedLine& b,
                                          double tolerance);

}  // namespace bezkit::detail
