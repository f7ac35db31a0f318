#pragma once

#include <bezkit/occt.hpp>

#include <optional>

namespace bezkit::occt::detail {

/// Whether curves on surfaces must follow a 3D curve's new parameter, or are about to be dropped.
enum class PCurves { refit, ignore };

/// What an edge's faces ask of its conversion.
struct EdgeNeeds {
    bool bounds_face = false;
    PCurves pcurves = PCurves::refit;
    /// A curved edge is split, exactly, into about this many segments if it has fewer.
    int segments = 1;
};

bool has_limits(const ConversionOptions& options);

/// How much of the tolerance a curve without an exact form may use, if another step may follow.
double first_step_tolerance(const ConversionOptions& options);

/// An edge's path within the limits, and within what the first step has left of the tolerance.
NamedPath within_limits(NamedPath named, const ConversionOptions& options, bool bounds_face);

/// Puts the edge on the path's spline, over its interval. Nothing else of the edge changes.
void replace_curve(const TopoDS_Edge& edge, const Path3& path);

/// Swaps the edge's 3D curve in place for one spline with Bézier knots over the same range, so
/// that the topology stays as it is, and widens its tolerances by what moved. Returns the new
/// curve's path, or nothing for an edge without length.
std::optional<NamedPath> convert_edge(const TopoDS_Edge& edge, const ConversionOptions& options,
                                      const EdgeNeeds& needs);

}  // namespace bezkit::occt::detail
