#pragma once

#include <cstddef>
#include <vector>

namespace bezkit::detail {

/// A symmetric positive definite matrix whose entries lie near the diagonal, and its LDLᵀ factors,
/// in linear time. A fit solves many small systems, where a general sparse solver's set-up would
/// take longer than the solution.
class BandMatrix {
public:
    /// Rows and columns differ by at most `reach`; if `cyclic`, counted round the end as well.
    BandMatrix(std::size_t size, std::size_t reach, bool cyclic);

    /// Adds to one entry. The caller adds its mirror image too.
    void add(std::size_t row, std::size_t column, double value) {
        row = place(row);
        column = place(column);
        if (column <= row) row_at(row)[column] += value;
    }

    /// Replaces the entries by the factors. An unknown that they leave open will be 0.
    void factorise();

    /// After `factorise`.
    std::vector<double> solve(const std::vector<double>& right_side) const;

private:
    /// Taking rows from both ends in turn makes a cyclic band a plain one, twice as wide.
    std::size_t place(std::size_t index) const {
        if (!cyclic_) return index;
        return 2 * index < size_ ? 2 * index : 2 * (size_ - index) - 1;
    }
    std::size_t first_column(std::size_t row) const { return row > width_ ? row - width_ : 0; }
    /// To be indexed by column.
    double* row_at(std::size_t row) { return &entries_[(row + 1) * width_]; }
    const double* row_at(std::size_t row) const { return &entries_[(row + 1) * width_]; }

    std::size_t size_;
    std::size_t width_;
    bool cyclic_;
    std::vector<double> entries_;
};

}  // namespace bezkit::detail
