#pragma once

#include <bezkit/hodograph.hpp>

#include <algorithm>

namespace bezkit::detail {

/// Slides a parameter of a curve towards the foot of a point that is already near it.
template <std::size_t Dim>
class Projector {
public:
    explicit Projector(const Curve<Dim>& curve) : curve_(curve), velocity_(hodograph(curve)) {}

    const Curve<Dim>& curve() const { return curve_; }
    Point<Dim> velocity(double t) const { return velocity_(t); }

    /// Gauss-Newton steps within `range`, for as long as they come closer.
    double foot(const Point<Dim>& point, double t, Interval range, int steps) const {
        Point<Dim> miss = point - curve_(t);
        for (int step = 0; step < steps; ++step) {
            const Point<Dim> along = velocity_(t);
            const double shift = dot(miss, along) / dot(along, along);
            if (!(std::abs(shift) > 1e-15)) break;
            const double next = std::clamp(t + shift, range.start, range.end);
            const Point<Dim> next_miss = point - curve_(next);
            if (dot(next_miss, next_miss) >= dot(miss, miss)) break;
            t = next;
            miss = next_miss;
        }
        return t;
    }

private:
    Curve<Dim> curve_;
    Curve<Dim> velocity_;
};

}  // namespace bezkit::detail
