#pragma once

#include <bezkit/evaluate.hpp>

// What a curve does around one point: its derivatives there, each with the error that the rounding
// of the control points allows. Curvature, continuity and joining all start from these.

namespace bezkit::detail {

/// The way in which one leaves a point of a curve: with its parameter, or against it.
enum class Heading { forward, backward };

/// The heading from an end into the curve.
constexpr Heading inwards(End end) {
    return end == End::start ? Heading::forward : Heading::backward;
}

template <std::size_t Dim>
double parameter_at(const Curve<Dim>& curve, End end) {
    return end == End::start ? curve.interval().start : curve.interval().end;
}

template <std::size_t Dim>
struct Derivative {
    Point<Dim> value{};
    double error = 0;

    bool is_noise() const { return norm(value) <= error; }
};

template <std::size_t Dim>
struct LocalDerivatives {
    /// The point and its derivatives. The list ends before the first that is undefined or
    /// unbounded.
    SmallVector<Derivative<Dim>, 4> derivatives;
    /// The order of the first parametric derivative that does not vanish: 1 at a regular point.
    int leading_order = 0;

    bool has(int order) const { return order < static_cast<int>(derivatives.size()); }
    const Derivative<Dim>& operator[](int order) const { return derivatives[order]; }

    /// The same curve travelled the other way, arriving where this one leaves.
    LocalDerivatives turned() const {
        LocalDerivatives result = *this;
        for (int k = 1; has(k); k += 2) result.derivatives[k].value = -derivatives[k].value;
        return result;
    }
};

/// Derivatives up to `order` by the curve's parameter. `noise` is the control points' uncertainty,
/// if that is more than their own rounding.
template <std::size_t Dim>
LocalDerivatives<Dim> derivatives_by_parameter(const Curve<Dim>& curve, double t, Heading heading,
                                               int order, double noise = 0);

/// Derivatives by arc length: the unit tangent, the curvature vector, and so on. Where the speed
/// vanishes they are the limits along `heading`. At an end, a handle of a few ulps is retracted.
template <std::size_t Dim>
LocalDerivatives<Dim> derivatives_by_length(const Curve<Dim>& given, double t, Heading heading,
                                            int order, double noise = 0);

}  // namespace bezkit::detail
