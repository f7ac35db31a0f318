#pragma once

#include <bezkit/conversion.hpp>
#include <bezkit/detail/circular_arc.hpp>

#include <optional>
#include <vector>

// Paths that consist of lines and circular arcs.

namespace bezkit::detail {

/// Throws InvalidArgument if the options ask for arcs, and for limits that arcs cannot meet.
void check_arc_options(const ConversionOptions& options);

bool has_only_arcs(const Path3& path);

/// `to_arcs`, except that a path which has only arcs stays as it is, to the bit.
Approximation<3> fitted_arcs(const Path3& path, double tolerance);

struct ArcStretch {
    Path3 path;
    /// Empty for a line.
    std::optional<CircularArc> arc;
};

/// Each line of such a path, and each run of its segments on one circle, up to a whole turn. If the
/// path is `closed`, the last run may go on over its start, and then comes first.
std::vector<ArcStretch> arc_stretches(const Path3& path, bool closed = false);

}  // namespace bezkit::detail
