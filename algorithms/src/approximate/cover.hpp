#pragma once

#include <bezkit/reduce.hpp>

namespace bezkit::detail {

struct CoverOptions {
    int degree;
    bool keep_tangents;
    double tolerance;
    /// Deviations below this are rounding, and not worth tightening.
    double negligible;
};

/// Polynomial segments within the tolerance of a connected source, each as long as it can be.
/// Their intervals are the stretches of the source's parameter that they stand for.
template <std::size_t Dim>
Approximation<Dim> cover(const Path<Dim>& source, const CoverOptions& options);

}  // namespace bezkit::detail
