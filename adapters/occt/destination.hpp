#pragma once

#include <ShapeAnalysis_ShapeTolerance.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <functional>
#include <vector>

#include "occt/edge_conversion.hpp"

namespace bezkit::occt::detail {

/// How a piece of a model is written to see what becomes of it.
struct Trial {
    /// The average tolerance of the part that it belongs to, from which the file's precision comes.
    double tolerance = 0;
    /// For a format that has p-curves only on request.
    std::vector<TopoDS_Face> faces_with_pcurves{};
};

/// The average over its vertices, edges and faces.
inline double average_tolerance(const TopoDS_Shape& shape) {
    return ShapeAnalysis_ShapeTolerance().Tolerance(shape, 0);
}

/// Where a converted shape goes. By default it stays in memory, as it is.
struct Destination {
    /// With `ignore`, a face can still get p-curves by asking for them.
    PCurves pcurves = PCurves::refit;
    /// What plain OCCT reads from a file of this shape alone, or a null shape if that fails.
    std::function<TopoDS_Shape(const TopoDS_Shape&, const Trial&)> read_back{};
    /// Whether the edge's line or conic comes through the file as it is.
    std::function<bool(const TopoDS_Edge&)> holds_analytic{};
    /// The parts that have a precision of their own in the file, unless it has one for all.
    std::vector<TopoDS_Shape> parts{};
    /// Whether each instance is written by itself, where it is placed.
    bool flattens = false;
};

}  // namespace bezkit::occt::detail
