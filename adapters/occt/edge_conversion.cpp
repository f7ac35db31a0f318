#include "occt/edge_conversion.hpp"

#include <bezkit/nearest.hpp>
#include <bezkit/split.hpp>

#include <BRep_Builder.hxx>
#include <BRep_CurveRepresentation.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <algorithm>

#include "occt/curve_paths.hpp"
#include "occt/edge_paths.hpp"
#include "occt/pcurve_refit.hpp"
#include "occt/points.hpp"

namespace bezkit::occt::detail {
namespace {

bool has_limits(const ConversionOptions& options) {
    return options.limits.max_degree || options.limits.polynomial;
}

bool is_elliptic(const NamedPath& named) {
    return named.source == "circle" || named.source == "ellipse";
}

bool has_own_parameter(const NamedPath& exact) {
    return !is_elliptic(exact) && exact.source != "hyperbola";
}

/// OCCT's parameter for the path's `t`. A conic's segment is linear in the tangent of half of it.
double kernel_parameter(const NamedPath& exact, double t) {
    if (has_own_parameter(exact)) return t;
    const Interval arc = std::get<Path3>(exact.path).segment_at(t).interval();
    const double u = 2 * arc.fraction(t) - 1;
    const double quarter = arc.length() / 4;
    return arc.at(0.5) + 2 * (is_elliptic(exact) ? std::atan(u * std::tan(quarter))
                                                 : std::atanh(u * std::tanh(quarter)));
}

/// The warps refer to both paths. An approximation's point stands for the nearest exact one.
std::vector<Warp> warps_between(const NamedPath& exact, const Path3& converted) {
    const Path3& original = std::get<Path3>(exact.path);
    const bool same = converted == original;
    std::vector<Warp> warps;
    for (const Curve3& segment : converted.segments()) {
        const Interval own = segment.interval();
        warps.push_back({own, [&, same, own, stretch = trim(original, own)](double t) {
                             const bool kept = same || t == own.start || t == own.end;
                             return kernel_parameter(exact,
                                                     kept ? t : nearest(stretch, segment(t)).t);
                         }});
    }
    return warps;
}

bool lies_on_surface(const TopoDS_Edge& edge) {
    const auto& curves = Handle(BRep_TEdge)::DownCast(edge.TShape())->Curves();
    return std::any_of(curves.begin(), curves.end(),
                       [](const auto& held) { return held->IsCurveOnSurface(); });
}

NamedPath within_limits(const NamedPath& exact, ConversionOptions options, bool bounds_face) {
    if (!has_limits(options)) return exact;
    // A small hole that became a stroke would be within a coarse tolerance, but bound no face.
    const double finest = std::max(extent(std::get<Path3>(exact.path)) / 50, 1e-7);
    if (bounds_face) options.tolerance = std::min(options.tolerance, exact.deviation + finest);
    return std::move(convert(Document{.paths = {exact}}, options).paths.front());
}

void replace_curve(const TopoDS_Edge& edge, const Path3& path, double tolerance) {
    const BRep_Builder builder;
    builder.UpdateEdge(edge, to_bspline(path), tolerance);
    builder.Range(edge, path.interval().start, path.interval().end, true);
    for (TopoDS_Iterator child(edge.Oriented(TopAbs_FORWARD)); child.More(); child.Next()) {
        const TopoDS_Vertex& vertex = TopoDS::Vertex(child.Value());
        builder.UpdateVertex(vertex, tolerance);
        // Only a vertex that is no end holds a parameter of its own.
        if (vertex.Orientation() == TopAbs_INTERNAL) {
            const auto [t, point, gap] = nearest(path, to_point(BRep_Tool::Pnt(vertex)));
            builder.UpdateVertex(vertex, t, edge, gap);
        }
    }
}

}  // namespace

double first_step_tolerance(const ConversionOptions& options) {
    return has_limits(options) ? options.tolerance / 4 : options.tolerance;
}

std::optional<NamedPath> convert_edge(const TopoDS_Edge& edge, const ConversionOptions& options,
                                      PCurves pcurves, bool bounds_face) {
    std::optional<NamedPath> exact = edge_path(edge, first_step_tolerance(options));
    if (!exact || (options.keep_analytic && is_analytic(exact->source))) return exact;
    NamedPath converted = within_limits(*exact, options, bounds_face);
    const Path3& path = std::get<Path3>(converted.path);

    double tolerance = BRep_Tool::Tolerance(edge) + converted.deviation;
    if (pcurves == PCurves::refit && BRep_Tool::SameParameter(edge) && lies_on_surface(edge) &&
        (!has_own_parameter(*exact) || path != std::get<Path3>(exact->path))) {
        tolerance += refit_pcurves(edge, warps_between(*exact, path), tolerance / 2);
    }
    replace_curve(edge, path, tolerance);
    return converted;
}

}  // namespace bezkit::occt::detail
