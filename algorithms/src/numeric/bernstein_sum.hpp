#pragma once

#include "numeric/binomials.hpp"

namespace bezkit::detail {

/// Σ weight(i) B_i(u) value(i) / Σ weight(i) B_i(u) for u in [0, 1], in time linear in the degree.
/// Horner's rule runs in u / (1 - u) or its inverse, whichever is at most 1, and the division
/// cancels the rounding that all terms share.
template <class Value, class Weight>
auto bernstein_mean(std::size_t degree, double u, const Value& value, const Weight& weight) {
    const std::span<const double> binomial = binomials(degree);
    const bool from_start = u <= 0.5;
    const double ratio = from_start ? u / (1 - u) : (1 - u) / u;
    decltype(value(0)) sum{};
    double total = 0;
    for (std::size_t k = 0; k <= degree; ++k) {
        const std::size_t i = from_start ? degree - k : k;
        const double share = binomial[i] * weight(i);
        sum = sum * ratio + share * value(i);
        total = total * ratio + share;
    }
    return sum / total;
}

/// Σ B_i(u) values[i] for numbers or points, any `u` and any degree.
template <class T>
T bernstein_sum(std::span<const T> values, double u) {
    const std::size_t degree = values.size() - 1;
    if (0 <= u && u <= 1 && degree <= max_tabled_degree) {
        return bernstein_mean(
            degree, u, [&](std::size_t i) { return values[i]; }, [](std::size_t) { return 1.0; });
    }
    SmallVector<T> row(values.begin(), values.end());
    for (std::size_t size = degree; size > 0; --size) {
        for (std::size_t i = 0; i < size; ++i) row[i] = (1 - u) * row[i] + u * row[i + 1];
    }
    return row[0];
}

}  // namespace bezkit::detail
