#pragma once

#include <bezkit/split.hpp>

#include <algorithm>

namespace bezkit::detail {

/// A convex function's largest value on a curve lies between these.
struct Enclosure {
    double low = 0;
    double high = 0;
};

/// Widens `found` by the values of a convex function on `curve`. The control points bound them, and
/// halving tightens the bound until it is within `share` of a value on the curve, or below
/// `enough`.
template <std::size_t Dim, class Convex>
void enclose_maximum(const Curve<Dim>& curve, const Convex& function, double share, double enough,
                     Enclosure& found, int halvings = 10) {
    found.low = std::max({found.low, function(curve.start()), function(curve.end())});
    double high = 0;
    for (const Point<Dim>& point : curve.points()) high = std::max(high, function(point));
    const double middle = curve.interval().at(0.5);
    const bool divisible = curve.interval().start < middle && middle < curve.interval().end;
    if (high <= std::max((1 + share) * found.low, enough) || halvings == 0 || !divisible) {
        found.high = std::max(found.high, high);
        return;
    }
    const auto [left, right] = split(curve, middle);
    enclose_maximum(left, function, share, enough, found, halvings - 1);
    enclose_maximum(right, function, share, enough, found, halvings - 1);
}

template <std::size_t Dim>
double distance_to_segment(const Point<Dim>& point, const Point<Dim>& a, const Point<Dim>& b) {
    const Point<Dim> chord = b - a;
    const double along = a == b ? 0 : std::clamp(dot(point - a, chord) / dot(chord, chord), 0., 1.);
    return norm(point - a - along * chord);
}

}  // namespace bezkit::detail
