// The ellipse is the image of a unit circle, on which the arc runs from the angle -a to a, measured
// from the chord's normal. Points are offsets from the chord's middle and not from the centre, as
// in `elliptic_arc`, so a flat arc keeps its digits however large its radius is.

#include "formats/svg/endpoint_arc.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace bezkit::formats::detail::svg {
namespace {

struct ChordFrame {
    Point2 middle;
    /// The images of the unit vectors along the chord, and from it towards the arc.
    Point2 along;
    Point2 outward;
    double half_sweep;

    Point2 point(double angle) const {
        // cos(angle) - cos(half_sweep), without cancellation.
        const double height =
            2 * std::sin((half_sweep + angle) / 2) * std::sin((half_sweep - angle) / 2);
        return middle + (std::sin(angle) * along + height * outward);
    }

    Point2 tangent(double angle) const {
        return std::cos(angle) * along - std::sin(angle) * outward;
    }
};

std::vector<Segment> segments_in(const ChordFrame& frame, Point2 start, const Point2& end) {
    const double sixths = frame.half_sweep / (std::numbers::pi / 3);
    const int count = sixths > 2 + 1e-9 ? 3 : sixths > 1 + 1e-9 ? 2 : 1;
    const double half_step = frame.half_sweep / count;
    std::vector<Segment> segments;
    for (int i = 0; i < count; ++i) {
        const double angle = (2 * i - count) * half_step;
        const Point2 corner = start + std::tan(half_step) * frame.tangent(angle);
        const Point2 next = i + 1 == count ? end : frame.point(angle + 2 * half_step);
        segments.push_back({2, {start, corner, next}, std::cos(half_step)});
        start = next;
    }
    return segments;
}

}  // namespace

Subpath arc_from(const Point2& start, const EndpointArc& arc, double rounding) {
    Point2 radii{std::abs(arc.radii[0]), std::abs(arc.radii[1])};
    if (radii[0] == 0 || radii[1] == 0) return {.segments = {{1, {start, arc.end}}}};

    const Point2 half_chord = (arc.end - start) / 2;
    const Point2 unturned = image_of(half_chord, rotation(-arc.degrees));
    const Point2 on_circle{unturned[0] / radii[0], unturned[1] / radii[1]};
    double sine = std::hypot(on_circle[0], on_circle[1]);
    const Point2 along = on_circle / sine;
    // Near a half turn, the centre would move by the square root of the rounding.
    const double doubt =
        4 * std::numeric_limits<double>::epsilon() + rounding / std::min(radii[0], radii[1]);
    if (sine >= 1 - std::min(doubt, 1e-9)) {
        radii *= sine;
        sine = 1;
    }
    const double cosine = (arc.is_large ? -1 : 1) * std::sqrt((1 - sine) * (1 + sine));
    const Point2 outward = (arc.is_positive ? 1.0 : -1.0) * Point2{along[1], -along[0]};

    const Affine stretch = rotation(arc.degrees) * scaling(radii);
    const ChordFrame frame{start + half_chord, image_of(along, stretch), image_of(outward, stretch),
                           std::atan2(sine, cosine)};
    return {.segments = segments_in(frame, start, arc.end),
            .ellipse = Ellipse{frame.middle - cosine * frame.outward, image_of({1, 0}, stretch),
                               image_of({0, 1}, stretch)}};
}

}  // namespace bezkit::formats::detail::svg
