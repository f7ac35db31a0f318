#pragma once

#include <bezkit/detail/parametric_curve.hpp>

#include <Geom_Curve.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_GTrsf.hxx>

// The curves that we read from a file, as OCCT's curves and shapes.

namespace bezkit::occt::detail {

namespace parametric = bezkit::detail::parametric;

/// One curve with the same points in the same direction. A single arc keeps its kind, and several
/// become a spline, which is within `tolerance` of any offsets among them.
Handle(Geom_Curve) to_one_curve(const parametric::ParametricCurve& curve, double tolerance);

/// Null if there are none.
TopoDS_Shape compound_of(std::span<const TopoDS_Shape> shapes);

/// An edge for each span, with the arc's kind and parameter. Spans that follow one another within
/// `gap` make a wire, as does a single one if `as_wire`. Null if there are none.
TopoDS_Shape to_free_shape(const parametric::ParametricCurve& curve, double gap, bool as_wire);

/// The map in OCCT's form, if it scales every length by `scale`.
gp_Trsf to_similarity(const bezkit::detail::Affine& map, double scale);

gp_GTrsf to_general(const bezkit::detail::Affine& map);

/// How far from keeping angles a map may be, for the sake of rounding.
inline constexpr double similarity = 1e-7;

/// The shape under any affine map. Where that keeps angles, the result is an instance of the shape.
TopoDS_Shape mapped(const TopoDS_Shape& shape, const bezkit::detail::Affine& map);

}  // namespace bezkit::occt::detail
