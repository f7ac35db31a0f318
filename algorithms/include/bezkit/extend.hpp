#pragma once

#include <bezkit/evaluate.hpp>
#include <bezkit/path.hpp>

namespace bezkit {

/// How a path goes on beyond an end.
enum class Extension {
    /// As the formula of its last segment does, so that a line stays a line and a conic that conic.
    /// Where that would turn back in a cusp, `arc` takes its place.
    smooth,
    /// On its osculating circle (G2), or on its tangent if the curvature is 0 or unbounded.
    arc,
    /// On its tangent (G1).
    line,
};

/// The path, longer by `length` at one end. Its own segments and their parameters stay as they are.
/// Throws InvalidArgument unless the length is positive, and Undefined if the end has no tangent.
template <std::size_t Dim>
Path<Dim> extend(const Path<Dim>& path, End end, double length,
                 Extension shape = Extension::smooth);

}  // namespace bezkit
