#pragma once

#include <bezkit/detail/parametric_curve.hpp>

#include <TopoDS_Shape.hxx>

// The edges that OCCT has made of a curve, held against our own reading of it. Both are sampled at
// a few places: what OCCT misreads is another stretch or another curve, not a small bump.

namespace bezkit::occt::detail {

struct Difference {
    /// How far the edges leave the curve.
    double astray = 0;
    /// How far the curve leaves the edges.
    double uncovered = 0;
};

/// Zero for a shape without edges in space. Distances below `enough` may be overestimated.
Difference compare(const TopoDS_Shape& edges,
                   const bezkit::detail::parametric::ParametricCurve& curve, double enough);

}  // namespace bezkit::occt::detail
