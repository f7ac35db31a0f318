#include "numeric/band_matrix.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/rounding.hpp"

namespace bezkit::detail {
namespace {

/// The factors of a cyclic matrix die away, and subnormal numbers are slow.
constexpr double least_factor = 1e-100;

}  // namespace

BandMatrix::BandMatrix(std::size_t size, std::size_t reach, bool cyclic)
    : size_(size),
      width_(std::min(cyclic ? 2 * reach : reach, size)),
      cyclic_(cyclic),
      entries_(size * (width_ + 1)) {}

// The diagonal holds the inverse of D.
void BandMatrix::factorise() {
    for (std::size_t i = 0; i < size_; ++i) {
        double* row = row_at(i);
        const std::size_t first = first_column(i);
        for (std::size_t j = first + 1; j < i; ++j) {
            const double* above = row_at(j);
            double sum = 0;
            for (std::size_t k = first; k < j; ++k) sum += row[k] * above[k];
            row[j] -= sum;
        }
        double pivot = row[i];
        for (std::size_t j = first; j < i; ++j) {
            const double factor = row[j] * row_at(j)[j];
            pivot -= factor * row[j];
            row[j] = std::abs(factor) > least_factor ? factor : 0;
        }
        row[i] = pivot > 4 * epsilon * row[i] ? 1 / pivot : 0;
    }
}

std::vector<double> BandMatrix::solve(const std::vector<double>& right_side) const {
    std::vector<double> x(size_);
    for (std::size_t i = 0; i < size_; ++i) x[place(i)] = right_side[i];
    for (std::size_t i = 0; i < size_; ++i) {
        for (std::size_t j = first_column(i); j < i; ++j) x[i] -= row_at(i)[j] * x[j];
    }
    for (std::size_t i = 0; i < size_; ++i) x[i] *= row_at(i)[i];
    for (std::size_t i = size_; i-- > 0;) {
        for (std::size_t j = first_column(i); j < i; ++j) x[j] -= row_at(i)[j] * x[i];
    }
    std::vector<double> solution(size_);
    for (std::size_t i = 0; i < size_; ++i) solution[i] = x[place(i)];
    return solution;
}

}  // namespace bezkit::detail
