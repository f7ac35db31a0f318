#pragma once

#include <bezkit/bernstein.hpp>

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

/// The polynomial whose coefficient i is `coefficient(i)`.
template <class Coefficient>
Bernstein tabulate(int degree, const Coefficient& coefficient) {
    SmallVector<double, 16> values;
    for (int i = 0; i <= degree; ++i) values.push_back(coefficient(i));
    return Bernstein(values);
}

/// Each coefficient uncertain by its own rounding, and by `absolute` on top.
Inexact rounded(const Bernstein& value, double absolute = 0);

Inexact operator+(const Inexact& a, const Inexact& b);
Inexact operator-(const Inexact& a, const Inexact& b);
Inexact operator*(const Inexact& a, const Inexact& b);
Inexact operator*(double factor, const Inexact& a);
Inexact derivative(const Inexact& a);
Inexact trim(const Inexact& a, Interval range);

}  // namespace bezkit::detail
