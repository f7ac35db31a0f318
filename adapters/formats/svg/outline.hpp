#pragma once

#include <bezkit/bounds.hpp>
#include <bezkit/document.hpp>

#include <array>
#include <optional>
#include <vector>

#include "formats/svg/transforms.hpp"

// The curves of one shape, in its own coordinates.

namespace bezkit::formats::detail::svg {

/// A line, a quadratic or a cubic. It is a third of a Curve2's size, and need not be finite.
struct Segment {
    std::size_t degree;
    std::array<Point2, 4> points;
    /// The middle weight of a quadratic.
    double weight = 1;

    Point2& end() { return points[degree]; }
    const Point2& end() const { return points[degree]; }
};

/// centre + cos(a) x_axis + sin(a) y_axis.
struct Ellipse {
    Point2 centre;
    Point2 x_axis;
    Point2 y_axis;
};

/// Each segment starts where the last one ended, to the bit.
struct Subpath {
    std::vector<Segment> segments{};
    bool closed = false;
    /// The one that all segments lie on, if any.
    std::optional<Ellipse> ellipse{};
};

struct Outline {
    std::vector<Subpath> subpaths{};
    /// Subpaths without length.
    std::size_t lone_points = 0;

    std::size_t segment_count() const;
};

/// The image, with its `source` and `closed`, or nothing if it is only a point. Throws BadValue if
/// it is too large to compute with.
std::optional<NamedPath> placed(const Subpath& subpath, const Affine& map);

/// Nothing if it is empty. Throws as `placed` does.
std::optional<Box2> box_of(const Outline& outline);

}  // namespace bezkit::formats::detail::svg
