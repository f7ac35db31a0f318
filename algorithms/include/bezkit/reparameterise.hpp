#pragma once

#include <bezkit/path.hpp>

// Other parameters for the same points.

namespace bezkit {

/// The same control points over another interval.
template <std::size_t Dim>
Curve<Dim> with_interval(const Curve<Dim>& curve, Interval interval) {
    return Curve<Dim>(curve.points(), curve.weights(), interval);
}

/// The segments keep their shares of the interval.
template <std::size_t Dim>
Path<Dim> with_interval(const Path<Dim>& path, Interval interval);

/// A curve whose weights were multiplied by factor^i, and the map between the two parameters.
template <std::size_t Dim>
struct Reweighted {
    Curve<Dim> curve;
    double factor;

    /// The parameter at which the original passes through `curve(t)`.
    double to_original(double t) const { return warp(t, factor); }
    /// The parameter at which `curve` passes through the original's point at `t`.
    double from_original(double t) const { return warp(t, 1 / factor); }

private:
    double warp(double t, double b) const {
        if (b == 1) return t;
        const double u = curve.interval().fraction(t);
        return curve.interval().at(b * u / (1 - u + b * u));
    }
};

/// Weight i times factor^i. Throws InvalidArgument unless the factor is positive.
template <std::size_t Dim>
Reweighted<Dim> reweight(const Curve<Dim>& curve, double factor);

/// The reweighting with the least ratio of largest to smallest weight.
template <std::size_t Dim>
Reweighted<Dim> balance(const Curve<Dim>& curve);

/// The reweighting, scaled, whose end weights are both 1.
template <std::size_t Dim>
Reweighted<Dim> standardise(const Curve<Dim>& curve);

/// The largest weight over the smallest.
template <std::size_t Dim>
double weight_ratio(const Curve<Dim>& curve);

/// Each segment on its own, so the joints keep their parameters.
template <std::size_t Dim>
Path<Dim> reweight(const Path<Dim>& path, double factor) {
    return map_segments(path, [&](const Curve<Dim>& part) { return reweight(part, factor).curve; });
}

template <std::size_t Dim>
Path<Dim> balance(const Path<Dim>& path) {
    return map_segments(path, [](const Curve<Dim>& part) { return balance(part).curve; });
}

template <std::size_t Dim>
Path<Dim> standardise(const Path<Dim>& path) {
    return map_segments(path, [](const Curve<Dim>& part) { return standardise(part).curve; });
}

}  // namespace bezkit
