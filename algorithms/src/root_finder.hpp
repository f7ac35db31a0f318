#pragma once

#include <vector>

#include "inexact.hpp"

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

}  // namespace bezkit::detail
