#pragma once

#include <bezkit/detail/containers.hpp>
#include <bezkit/detail/extended.hpp>

#include <array>
#include <cstdint>
#include <span>

namespace bezkit::detail {

/// The highest n in the table of binomials, which covers the degree of every curve.
inline constexpr int max_tabled_degree = 500;

namespace binomial_table {

// Multiplying before dividing keeps every step a whole number.
template <class Working, class Number>
constexpr void fill_row(std::size_t n, Number* row) {
    Working value = 1;
    for (std::size_t k = 0; 2 * k <= n; ++k) {
        row[k] = row[n - k] = static_cast<Number>(value);
        value = value * static_cast<Working>(n - k) / static_cast<Working>(k + 1);
    }
}

constexpr std::size_t row_start(std::size_t n) {
    return n * (n + 1) / 2;
}

inline constexpr std::size_t compiled_rows = 57;
inline constexpr auto low_rows = [] {
    std::array<double, row_start(compiled_rows)> rows{};
    for (std::size_t n = 0; n < compiled_rows; ++n) fill_row<std::uint64_t>(n, &rows[row_start(n)]);
    return rows;
}();

std::span<const double> high_row(std::size_t n);

}  // namespace binomial_table

/// C(n, 0) ... C(n, n) for n up to `max_tabled_degree`. Inner loops need it inline.
inline std::span<const double> binomials(std::size_t n) {
    if (n >= binomial_table::compiled_rows) return binomial_table::high_row(n);
    return {&binomial_table::low_rows[binomial_table::row_start(n)], n + 1};
}

/// The same for the far higher degrees of products, where a double would overflow.
SmallVector<Extended, 32> long_binomials(std::size_t n);

}  // namespace bezkit::detail
