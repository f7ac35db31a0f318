#include "occt/arc_conversion.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <utility>

#include "occt/edge_conversion.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::occt::detail {

bool has_only_arc_edges(const TopoDS_Shape& shape) {
    for (TopExp_Explorer edges(shape, TopAbs_EDGE); edges.More(); edges.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
        if (BRep_Tool::Degenerated(edge)) continue;
        Interval range;
        TopLoc_Location place;
        if (BRep_Tool::Curve(edge, place, range.start, range.end).IsNull()) return false;
        const GeomAbs_CurveType type = BRepAdaptor_Curve(edge).GetType();
        if (type != GeomAbs_Line && type != GeomAbs_Circle) return false;
    }
    return true;
}

ConversionOptions keeping_arcs(ConversionOptions options) {
    options.keep_analytic = std::exchange(options.arcs, false) || options.keep_analytic;
    return options;
}

ConvertedShape arc_wireframe(const TopoDS_Shape& shape, const ConversionOptions& options) {
    const Document arcs =
        bezkit::convert(to_document(shape, first_step_tolerance(options)), options);
    Summary summary = summarise(arcs);
    if (!arcs.faces.empty()) {
        summary.notes.emplace_back(
            "the shape's faces are not in the result, which is a wireframe; convert without --arcs "
            "keeps them");
    }
    return {to_shape(arcs, EdgeCurves::arcs), std::move(summary)};
}

}  // namespace bezkit::occt::detail
