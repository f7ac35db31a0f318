#pragma once

namespace bezkit {

/// A stretch of a parameter, ends included.
struct Interval {
    double start = 0;
    double end = 1;

    constexpr double length() const { return end - start; }
    constexpr bool contains(double t) const { return start <= t && t <= end; }

    /// How far along `t` lies: exactly 0 at the start and 1 at the end.
    constexpr double fraction(double t) const { return (t - start) / length(); }

    /// The inverse of `fraction`, exact at both ends.
    constexpr double at(double u) const { return u == 1 ? end : start + u * length(); }

    friend constexpr bool operator==(const Interval&, const Interval&) = default;
};

}  // namespace bezkit
