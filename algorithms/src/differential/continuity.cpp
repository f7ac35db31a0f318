// Continuity at a joint: the derivatives of both sides are compared, by arc length for G and by
// parameter for C, up to the first order at which they differ or the highest that is asked for.

#include <bezkit/continuity.hpp>

#include <fmt/format.h>

#include "curve/resolution.hpp"
#include "differential/local_derivatives.hpp"

namespace bezkit {
namespace {

using detail::Derivative;
using detail::LocalDerivatives;

/// The derivatives of both sides, in the direction of travel through the joint.
template <std::size_t Dim>
struct Sides {
    LocalDerivatives<Dim> in;
    LocalDerivatives<Dim> out;

    bool has(int order) const { return in.has(order) && out.has(order); }

    bool agree(int order, double share, double floor) const {
        if (!has(order)) return false;
        const Derivative<Dim>& a = in[order];
        const Derivative<Dim>& b = out[order];
        return distance(a.value, b.value) <=
               share * std::max(norm(a.value), norm(b.value)) + floor + a.error + b.error;
    }
};

/// The chord, which no reparameterisation changes, unless the segment closes on itself.
template <std::size_t Dim>
double reach(const Curve<Dim>& curve) {
    return std::max(distance(curve.start(), curve.end()), 0.01 * extent(curve));
}

template <std::size_t Dim>
Point<Dim> beyond_noise(const Derivative<Dim>& derivative) {
    return derivative.is_noise() ? Point<Dim>{} : derivative.value;
}

void check(int order, const JointTolerances& tolerances) {
    if (order < 0 || order > max_continuity_order) {
        throw InvalidArgument(
            fmt::format("order {} is not from 0 to {}", order, max_continuity_order));
    }
    for (const double tolerance : {tolerances.gap, tolerances.angle, tolerances.curvature,
                                   tolerances.derivative, tolerances.straight}) {
        if (!(tolerance >= 0)) {
            throw InvalidArgument(fmt::format("the tolerance {} is negative", tolerance));
        }
    }
}

}  // namespace

template <std::size_t Dim>
Continuity continuity(const Curve<Dim>& first, End first_end, const Curve<Dim>& second,
                      End second_end, int order, const JointTolerances& tolerances) {
    check(order, tolerances);
    // A short piece cut from a long curve carries the rounding of the long one.
    const double noise = std::max(detail::resolution(first), detail::resolution(second));
    const auto sides = [&](auto differentiate, int highest) {
        const auto leaving = [&](const Curve<Dim>& curve, End end) {
            return differentiate(curve, detail::parameter_at(curve, end), detail::inwards(end),
                                 highest, noise);
        };
        return Sides<Dim>{leaving(first, first_end).turned(), leaving(second, second_end)};
    };

    const Sides<Dim> arc = sides(detail::derivatives_by_length<Dim>, std::max(order, 2));
    Continuity result{{}, {}, distance(arc.in[0].value, arc.out[0].value), {}, {}};
    if (arc.has(1)) {
        const Point<Dim>& a = arc.in[1].value;
        const Point<Dim>& b = arc.out[1].value;
        result.angle = 2 * std::atan2(norm(a - b), norm(a + b));
    }
    if (arc.has(2)) {
        result.curvature_jump = distance(beyond_noise(arc.in[2]), beyond_noise(arc.out[2]));
    }
    if (result.gap > tolerances.gap + 2 * noise) return result;

    const double size = std::max(reach(first), reach(second));
    const auto geometric = [&](int k) {
        if (k == 1) return arc.has(1) && (*result.angle <= tolerances.angle || arc.agree(1, 0, 0));
        return arc.agree(k, k == 2 ? tolerances.curvature : tolerances.derivative,
                         tolerances.straight * std::pow(size, 1 - k));
    };
    const Sides<Dim> own = sides(detail::derivatives_by_parameter<Dim>, order);
    const double duration = std::max(first.interval().length(), second.interval().length());
    const auto parametric = [&](int k) {
        return own.agree(k, tolerances.derivative,
                         tolerances.straight * size * std::pow(duration, -k));
    };
    const auto highest = [order](const auto& holds) {
        int k = 0;
        while (k < order && holds(k + 1)) ++k;
        return k;
    };
    result.geometric = highest(geometric);
    result.parametric = highest(parametric);
    return result;
}

template Continuity continuity(const Curve2&, End, const Curve2&, End, int, const JointTolerances&);
template Continuity continuity(const Curve3&, End, const Curve3&, End, int, const JointTolerances&);

}  // namespace bezkit
