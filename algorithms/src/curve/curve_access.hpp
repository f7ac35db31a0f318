#pragma once

#include <bezkit/curve.hpp>

namespace bezkit::detail {

/// Builds a curve in place, without the constructor's checks. Only for results that are valid by
/// construction, such as convex combinations of a valid curve's points and weights.
struct CurveAccess {
    template <std::size_t Dim>
    static Curve<Dim> unset(std::size_t size, bool rational, Interval interval) {
        return {size, rational ? size : 0, interval, boost::container::default_init};
    }
    template <std::size_t Dim>
    static Point<Dim>* points(Curve<Dim>& curve) {
        return curve.points_.data();
    }
    template <std::size_t Dim>
    static double* weights(Curve<Dim>& curve) {
        return curve.weights_.data();
    }
    template <std::size_t Dim>
    static Interval& interval(Curve<Dim>& curve) {
        return curve.interval_;
    }
};

}  // namespace bezkit::detail
