#pragma once

#include <bezkit/formats.hpp>

#include <ostream>

namespace bezkit::formats::detail {

/// What a drawing format did with the curves.
struct DrawingReport {
    /// A bound on how far any written curve is from its path, the path's own deviation included.
    double deviation = 0;
    std::size_t segments = 0;
    int highest_degree = 0;
    /// How many paths were exact, and are not in the drawing.
    std::size_t approximated = 0;
    /// The view, the chains that are closed and open, the duplicates: a sentence each.
    std::vector<std::string> notes;
};

/// One path of lines, quadratics and cubics for each chain, at true size in millimetres.
DrawingReport write_svg(const Document& document, const DrawingOptions& options, std::ostream& out);

/// Lines and exact splines, chain by chain, with a layer for each part. Curves that are not flat
/// stay in space unless a view is given.
DrawingReport write_dxf(const Document& document, const DrawingOptions& options, std::ostream& out);

/// The view that shows a flat face from outside, given its paths and wires; nothing if it is
/// curved.
std::optional<Point3> outward_normal(const Document& face, double tolerance);

}  // namespace bezkit::formats::detail
