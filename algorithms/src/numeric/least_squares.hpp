#pragma once

#include <vector>

namespace bezkit::detail {

/// A linear least-squares problem, built an equation at a time. It keeps Eigen in one file.
class LeastSquares {
public:
    explicit LeastSquares(std::size_t unknowns) : unknowns_(unknowns) {}

    /// Adds an equation with this right side, and returns its coefficients, all 0, to be filled in.
    double* add(double right_side) {
        right_.push_back(right_side);
        matrix_.resize(matrix_.size() + unknowns_);
        return matrix_.data() + matrix_.size() - unknowns_;
    }

    /// By QR with pivoting; an unknown that the equations leave open is 0.
    std::vector<double> solve() const;

private:
    std::size_t unknowns_;
    std::vector<double> matrix_;
    std::vector<double> right_;
};

}  // namespace bezkit::detail
