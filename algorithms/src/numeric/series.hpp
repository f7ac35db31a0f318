#pragma once

#include <bezkit/detail/containers.hpp>

#include "numeric/rounding.hpp"

// Truncated power series whose coefficients carry a bound on their error.

namespace bezkit::detail {

/// A number, and to first order a bound on its error.
struct Uncertain {
    double value = 0;
    double error = 0;

    bool is_noise() const { return std::abs(value) <= error; }

    friend Uncertain operator+(Uncertain a, Uncertain b) {
        return rounded(a.value + b.value, a.error + b.error);
    }
    friend Uncertain operator-(Uncertain a, Uncertain b) {
        return rounded(a.value - b.value, a.error + b.error);
    }
    friend Uncertain operator*(double factor, Uncertain a) {
        return rounded(factor * a.value, std::abs(factor) * a.error);
    }
    friend Uncertain operator*(Uncertain a, Uncertain b) {
        return rounded(a.value * b.value,
                       std::abs(a.value) * b.error + std::abs(b.value) * a.error);
    }
    friend Uncertain operator/(Uncertain a, Uncertain b) {
        const double quotient = a.value / b.value;
        return rounded(quotient, (a.error + std::abs(quotient) * b.error) / std::abs(b.value));
    }

private:
    static Uncertain rounded(double value, double error) {
        return {value, error + epsilon / 2 * std::abs(value)};
    }
};

using Series = SmallVector<Uncertain>;

/// a / b, as long as `a`. Terms that `b` lacks are zero.
inline Series quotient(Series a, const Series& b) {
    for (std::size_t k = 0; k < a.size(); ++k) {
        for (std::size_t j = 1; j <= k && j < b.size(); ++j) a[k] = a[k] - b[j] * a[k - j];
        a[k] = a[k] / b[0];
    }
    return a;
}

/// The Euclidean length of a vector of series, whose first term is not zero.
template <std::size_t Dim>
Series length(const std::array<Series, Dim>& vector) {
    Series result(vector[0].size());
    for (std::size_t k = 0; k < result.size(); ++k) {
        Uncertain square;
        for (const Series& part : vector) {
            for (std::size_t j = 0; j <= k; ++j) square = square + part[j] * part[k - j];
        }
        for (std::size_t j = 1; j < k; ++j) square = square - result[j] * result[k - j];
        const double root = k == 0 ? std::sqrt(square.value) : result[0].value;
        result[k] = k == 0 ? Uncertain{root, square.error / (2 * root)} : square / (2 * result[0]);
    }
    return result;
}

}  // namespace bezkit::detail
