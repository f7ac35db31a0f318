#include <bezkit/basis.hpp>
#include <bezkit/error.hpp>

#include <fmt/format.h>

#include <array>

#include "numeric/binomials.hpp"

namespace bezkit {
namespace {

using namespace detail::binomial_table;

/// Filled on first use, so that programs with ordinary curves do not pay for it.
struct AllRows {
    std::array<double, row_start(detail::max_tabled_degree + 1)> rows;
    AllRows() {
        for (std::size_t n = 0; n <= detail::max_tabled_degree; ++n)
            fill_row<detail::Extended>(n, &rows[row_start(n)]);
    }
};

}  // namespace

std::span<const double> detail::binomial_table::high_row(std::size_t n) {
    static const AllRows all;
    return {&all.rows[row_start(n)], n + 1};
}

detail::SmallVector<detail::Extended, 32> detail::long_binomials(std::size_t n) {
    if (n < compiled_rows) return {binomials(n).begin(), binomials(n).end()};
    SmallVector<Extended, 32> row(n + 1);
    fill_row<Extended>(n, row.data());
    return row;
}

double binomial(int n, int k) {
    if (n < 0 || n > 1000) {
        throw InvalidArgument(fmt::format("a binomial needs n from 0 to 1000, not {}", n));
    }
    return k < 0 || k > n ? 0 : static_cast<double>(detail::long_binomials(n)[k]);
}

std::vector<double> bernstein_basis(int degree, double u) {
    if (degree < 0 || degree > detail::max_tabled_degree) {
        throw InvalidArgument(
            fmt::format("degree {} is not from 0 to {}", degree, detail::max_tabled_degree));
    }
    std::vector<double> basis(degree + 1);
    basis[0] = 1;
    for (int n = 1; n <= degree; ++n) {
        for (int i = n; i > 0; --i) basis[i] = (1 - u) * basis[i] + u * basis[i - 1];
        basis[0] *= 1 - u;
    }
    return basis;
}

}  // namespace bezkit
