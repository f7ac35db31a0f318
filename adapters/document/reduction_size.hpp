#pragma once

#include <bezkit/document.hpp>
#include <bezkit/reduce.hpp>

#include "document/result_limits.hpp"

namespace bezkit::detail {

/// About how many segments `reduce` gives for all paths together: within a tenth or so if that is
/// more than `of_interest`, and otherwise any number up to it. The work does not grow with it.
double estimate_segments(const Document& document, const Limits& limits, double tolerance,
                         double of_interest);

/// Throws InvalidArgument if that estimate is past the limit.
void check_reduction(const Document& document, const Limits& limits, double tolerance,
                     const ResultLimit& limit = segment_limit);

/// What a path that is already approximate may still spend. A deviation that is past the tolerance
/// cannot be undone, and does not count.
inline double tolerance_left(const NamedPath& named, double tolerance) {
    return named.deviation < tolerance ? tolerance - named.deviation : tolerance;
}

}  // namespace bezkit::detail
