#include "numeric/inexact.hpp"

#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

Bernstein magnitude(const Bernstein& a) {
    return tabulate(a.degree(), [&](int i) { return std::abs(a[i]); });
}

/// The error, and room for one more rounding of each coefficient.
Bernstein widened_error(const Inexact& a) {
    return tabulate(a.value.degree(),
                    [&](int i) { return a.error[i] + epsilon * std::abs(a.value[i]); });
}

}  // namespace

bool Inexact::is_noise() const {
    for (int i = 0; i <= value.degree(); ++i) {
        if (std::abs(value[i]) > error[i]) return false;
    }
    return true;
}

Inexact rounded(const Bernstein& value, double absolute) {
    return {value, tabulate(value.degree(),
                            [&](int i) { return absolute + 2 * epsilon * std::abs(value[i]); })};
}

Inexact operator+(const Inexact& a, const Inexact& b) {
    return {a.value + b.value, widened_error(a) + widened_error(b)};
}

Inexact operator-(const Inexact& a, const Inexact& b) {
    return {a.value - b.value, widened_error(a) + widened_error(b)};
}

Inexact operator*(const Inexact& a, const Inexact& b) {
    return {a.value * b.value, magnitude(a.value) * widened_error(b) +
                                   widened_error(a) * (magnitude(b.value) + b.error)};
}

Inexact operator*(double factor, const Inexact& a) {
    return {factor * a.value, std::abs(factor) * a.error};
}

Inexact derivative(const Inexact& a) {
    const int n = a.value.degree();
    const Bernstein slopes = derivative(a.value);
    return {slopes, tabulate(slopes.degree(), [&](int i) {
                return n * (a.error[i] + a.error[std::min(i + 1, n)]) +
                       epsilon * std::abs(slopes[i]);
            })};
}

Inexact trim(const Inexact& a, Interval range) {
    return {trim(a.value, range), trim(widened_error(a), range)};
}

}  // namespace bezkit::detail
