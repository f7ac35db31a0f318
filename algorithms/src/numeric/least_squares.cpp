#include "numeric/least_squares.hpp"

#include <Eigen/QR>

namespace bezkit::detail {

std::vector<double> LeastSquares::solve() const {
    using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    if (unknowns_ == 0) return {};
    const auto rows = static_cast<Eigen::Index>(right_.size());
    const auto columns = static_cast<Eigen::Index>(unknowns_);
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(
        Eigen::Map<const RowMajor>(matrix_.data(), rows, columns));
    const Eigen::VectorXd solution =
        factors.solve(Eigen::Map<const Eigen::VectorXd>(right_.data(), rows));
    return {solution.begin(), solution.end()};
}

}  // namespace bezkit::detail
