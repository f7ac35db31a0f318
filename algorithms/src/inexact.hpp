#pragma once

#include <bezkit/bernstein.hpp>
#include <bezkit/curve.hpp>

#include <array>

namespace bezkit::detail {

/// A polynomial with a bound on the error of each coefficient, which arithmetic carries along.
/// It tells a value that is zero but for rounding from one that is merely small, at any scale.
struct Inexact {
    Bernstein value;
    Bernstein error;

    /// Whether no coefficient stands out from its error.
    bool is_noise() const;
};

/// Each coefficient uncertain by its own rounding, and by `absolute` on top.
Inexact rounded(const Bernstein& value, double absolute = 0);

Inexact operator+(const Inexact& a, const Inexact& b);
Inexact operator-(const Inexact& a, const Inexact& b);
Inexact operator*(const Inexact& a, const Inexact& b);
Inexact operator*(double factor, const Inexact& a);
Inexact derivative(const Inexact& a);
Inexact trim(const Inexact& a, Interval range);

/// The curve's weights as a polynomial: the constant 1 unless it is rational.
template <std::size_t Dim>
Inexact denominator(const Curve<Dim>& curve);

/// (coordinate - origin) / unit times the denominator, uncertain by the coordinates' rounding.
template <std::size_t Dim>
Inexact numerator(const Curve<Dim>& curve, std::size_t axis, double origin, double unit = 1);

}  // namespace bezkit::detail
