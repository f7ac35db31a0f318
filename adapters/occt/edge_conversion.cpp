#include "occt/edge_conversion.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/nearest.hpp>
#include <bezkit/split.hpp>

#include <BRep_Builder.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Edge.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <algorithm>

#include "occt/bezier_form.hpp"
#include "occt/curve_paths.hpp"
#include "occt/edge_paths.hpp"
#include "occt/pcurve_refit.hpp"
#include "occt/points.hpp"
#include "occt/single_arc.hpp"

namespace bezkit::occt::detail {
namespace {

bool is_elliptic(const NamedPath& named) {
    return named.source == "circle" || named.source == "ellipse";
}

bool has_own_parameter(const NamedPath& exact) {
    return !is_elliptic(exact) && exact.source != "hyperbola";
}

/// OCCT's parameter for the path's `t`.
double kernel_parameter(const NamedPath& exact, double t) {
    if (has_own_parameter(exact)) return t;
    const Curve3& arc = std::get<Path3>(exact.path).segment_at(t);
    return is_elliptic(exact) ? angle_at(arc, t) : hyperbolic_angle_at(arc, t);
}

/// Where on `original` a segment of its approximation ends: somewhere on the segment that holds
/// the same parameter, and after `earliest`.
double end_on(const Path3& original, const Curve3& segment, double earliest) {
    const double t = segment.interval().end;
    const Interval own = original.segment_at(t).interval();
    if (t == own.start || t == own.end) return t;
    const Interval window{std::max(earliest, own.start), own.end};
    const double found = nearest(trim(original, window), segment.end()).t;
    return earliest < found && found < own.end ? found : window.at(0.5);
}

/// The warps refer to `exact`. An approximation's point stands for the nearest exact one.
std::vector<Warp> warps_between(const NamedPath& exact, const Path3& converted) {
    const Path3& original = std::get<Path3>(exact.path);
    std::vector<Warp> warps;
    Interval old{0, original.interval().start};
    for (const Curve3& segment : converted.segments()) {
        const Interval own = segment.interval();
        const bool same = segment == original.segment_at(own.start);
        old = {old.end, end_on(original, segment, old.end)};
        warps.push_back(
            {own, [&exact, segment, same, own, stretch = trim(original, old)](double t) {
                 const Interval ends = stretch.interval();
                 if (t == own.start) return kernel_parameter(exact, ends.start);
                 if (t == own.end) return kernel_parameter(exact, ends.end);
                 return kernel_parameter(exact, same ? t : nearest(stretch, segment(t)).t);
             }});
    }
    return warps;
}

/// Where to cut `own` into equal parts, as many as is its share of `count` over `whole`.
std::vector<double> cuts_of(Interval own, Interval whole, int count) {
    const double parts = std::ceil(count * (own.length() / whole.length()));
    std::vector<double> cuts;
    for (int i = 1; i < parts; ++i) cuts.push_back(own.at(i / parts));
    return cuts;
}

Path3 in_more_segments(const Path3& path, int count) {
    std::vector<Curve3> segments;
    for (const Curve3& segment : path.segments()) {
        const std::vector<double> cuts = cuts_of(segment.interval(), path.interval(), count);
        for (Curve3& part : split_at(segment, cuts)) segments.push_back(std::move(part));
    }
    return Path3(std::move(segments));
}

/// The same warps, cut wherever the segments of `path` end.
std::vector<Warp> cut_like(const std::vector<Warp>& warps, const Path3& path) {
    std::vector<Warp> parts;
    auto whole = warps.begin();
    for (const Curve3& segment : path.segments()) {
        if (segment.interval().start >= whole->interval.end) ++whole;
        parts.push_back({segment.interval(), std::cref(whole->to_old)});
    }
    return parts;
}

/// The largest distance between the edge's 3D curve and its curves on surfaces. The samples
/// include OCCT's own 23, at which the old tolerance may have been only just enough.
double distance_from_surfaces(const TopoDS_Edge& edge) {
    double distance = 0;
    ShapeAnalysis_Edge().CheckSameParameter(edge, distance, 4 * 22 + 1);
    return distance;
}

bool fits_one_segment(const NamedPath& exact, const Limits& limits) {
    const auto quadratics = std::ssize(std::get<Path3>(exact.path).segments());
    return is_elliptic(exact) && quadratics > 1 && !limits.polynomial &&
           2 * quadratics <= std::min(limits.max_degree.value_or(highest_degree), highest_degree);
}

/// OCCT's writers fail on a face with an edge that has an empty range and no p-curve, but not on
/// one whose curve stays at a point.
void fill_empty_range(const TopoDS_Edge& edge) {
    Interval range;
    const Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, range.start, range.end);
    const auto& all = Handle(BRep_TEdge)::DownCast(edge.TShape())->Curves();
    if (curve.IsNull() || range.start != range.end || all.Size() > 1) return;
    const Point3 point = to_point(curve->Value(range.start));
    replace_curve(edge, Path3(Curve3({point, point})));
}

void update_tolerances(const TopoDS_Edge& edge, const Path3& path, double tolerance) {
    const BRep_Builder builder;
    builder.UpdateEdge(edge, tolerance);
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

void replace_curve(const TopoDS_Edge& edge, const Path3& path) {
    const BRep_Builder builder;
    builder.UpdateEdge(edge, to_bspline(path), 0);
    builder.Range(edge, path.interval().start, path.interval().end, true);
}

bool has_limits(const ConversionOptions& options) {
    return options.limits.max_degree || options.limits.polynomial;
}

double first_step_tolerance(const ConversionOptions& options) {
    return has_limits(options) || options.arcs ? options.tolerance / 4 : options.tolerance;
}

NamedPath within_limits(NamedPath named, const ConversionOptions& options, bool bounds_face) {
    if (!has_limits(options)) return named;
    Path3& path = std::get<Path3>(named.path);
    double tolerance = options.tolerance - named.deviation;
    // A small hole that became a stroke would be within a coarse tolerance, but bound no face.
    if (bounds_face)
        tolerance =
            std::min(tolerance, extent(path) / 50 + 1e4 * bezkit::detail::rounding_error(path));
    Approximation<3> reduced = reduce(path, options.limits, tolerance);
    path = std::move(reduced.path);
    named.deviation += reduced.deviation;
    return named;
}

std::optional<NamedPath> convert_edge(const TopoDS_Edge& edge, const ConversionOptions& options,
                                      const EdgeNeeds& needs) {
    std::optional<NamedPath> exact = edge_path(edge, first_step_tolerance(options));
    if (!exact && needs.bounds_face) fill_empty_range(edge);
    if (!exact || (options.keep_analytic && is_analytic(exact->source))) return exact;
    if (needs.bounds_face && fits_one_segment(*exact, options.limits)) {
        exact->path = Path3(single_arc(edge, std::get<Path3>(exact->path)));
    }
    NamedPath converted = within_limits(*exact, options, needs.bounds_face);
    Path3& path = std::get<Path3>(converted.path);
    const bool refits = needs.pcurves == PCurves::refit && BRep_Tool::SameParameter(edge);
    std::vector<Warp> warps;
    if (refits && (!has_own_parameter(*exact) || path != std::get<Path3>(exact->path))) {
        warps = warps_between(*exact, path);
    }
    if (path.degree() > 1 && std::ssize(path.segments()) < needs.segments) {
        path = in_more_segments(path, needs.segments);
    }
    replace_curve(edge, path);

    double tolerance = BRep_Tool::Tolerance(edge) + converted.deviation;
    if (!warps.empty()) tolerance += refit_pcurves(edge, cut_like(warps, path), tolerance / 10);
    if (refits) tolerance = std::max(tolerance, 1.05 * distance_from_surfaces(edge));
    update_tolerances(edge, path, tolerance);
    return converted;
}

}  // namespace bezkit::occt::detail
