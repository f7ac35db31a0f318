#pragma once

#include <optional>
#include <vector>

#include "numeric/inexact.hpp"

namespace bezkit::detail {

struct Root {
    double u;
    /// The polynomial's sign on either side; 0 beyond an end of [0, 1].
    int sign_before;
    int sign_after;

    bool changes_sign() const { return sign_before * sign_after < 0; }
};

/// The roots in [0, 1], ascending. A stretch over which the value stays within its error is one
/// root. A polynomial that is all noise has none.
std::vector<Root> find_roots(const Inexact& polynomial);

/// The usual case, several times as fast: simple roots that a few halvings isolate, with every
/// control value on the way well clear of `error`. In any other case it gives nothing.
std::optional<SmallVector<double>> find_clear_roots(std::span<const double> values, double error);

}  // namespace bezkit::detail
