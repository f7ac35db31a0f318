#pragma once

#include <bezkit/error.hpp>
#include <bezkit/interval.hpp>

#include <algorithm>
#include <cmath>

namespace bezkit::detail {

struct ValueAndSlope {
    double value;
    double slope;
};

/// Where `function` rises through zero inside `bracket`, a part of [0, 1]; if it never does, the
/// end where it comes closest. Newton's method, which bisects when a step leaves the bracket or
/// fails to shrink, and so ends.
template <class Function>
double solve_rising(const Function& function, Interval bracket, double guess) {
    // A step this small, for its distance from an end, leaves an error of about its square.
    constexpr double last_step = 1e-9;
    constexpr double as_good_as_zero = 1e-60;
    double u = guess;
    double previous_step = bracket.length();
    for (int iteration = 0; iteration < 1000; ++iteration) {
        const auto [value, slope] = function(u);
        if (value == 0) return u;
        (value < 0 ? bracket.start : bracket.end) = u;
        const double step = std::abs(value / slope);
        double next = u - value / slope;
        if (bracket.contains(next) && step <= last_step * std::min(u, 1 - u)) return next;
        if (!(bracket.start < next && next < bracket.end && 2 * step <= previous_step)) {
            next = bracket.at(0.5);
            if (next == bracket.start || next == bracket.end || next < as_good_as_zero) return next;
        }
        previous_step = std::abs(next - u);
        u = next;
    }
    throw NotConverged("Newton's method did not settle in 1000 steps");
}

}  // namespace bezkit::detail
