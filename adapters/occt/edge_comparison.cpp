#include "occt/edge_comparison.hpp"

#include <bezkit/nearest.hpp>

#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include "occt/edge_paths.hpp"
#include "occt/points.hpp"

namespace bezkit::occt::detail {
namespace {

using bezkit::detail::parametric::ParametricCurve;
using bezkit::detail::parametric::Span;

/// Uneven, so that no symmetry of a conic maps them onto one another.
constexpr std::array<double, 5> compared_fractions{0, 0.23, 0.57, 0.81, 1};

struct MadeEdge {
    TopoDS_Edge edge;
    Handle(Geom_Curve) curve;
    Interval range;

    Point3 at(double fraction) const { return to_point(curve->Value(range.at(fraction))); }
};

std::vector<MadeEdge> made_edges(const TopoDS_Shape& shape) {
    std::vector<MadeEdge> made;
    for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
        MadeEdge own{TopoDS::Edge(edge.Current()), {}, {}};
        own.curve = BRep_Tool::Curve(own.edge, own.range.start, own.range.end);
        if (own.curve && !BRep_Tool::Degenerated(own.edge)) made.push_back(std::move(own));
    }
    return made;
}

/// Nearly always the one edge has the arc's own parameter, and no search is needed.
double distance_in_step(const MadeEdge& edge, const Span& span) {
    double largest = 0;
    for (const double fraction : compared_fractions) {
        const Point3 own = point_at(span.arc, span.arc.range.at(fraction));
        largest = std::max(largest, distance(own, edge.at(fraction)));
    }
    return largest;
}

double distance_to(const std::vector<Path3>& paths, const Point3& point) {
    double least = HUGE_VAL;
    for (const Path3& path : paths) least = std::min(least, nearest(path, point).distance);
    return least;
}

double distance_from(const std::vector<Path3>& sampled, const std::vector<Path3>& others) {
    // Enough to find a misreading, and linear in the number of paths.
    const std::size_t stride = sampled.size() / 16 + 1;
    double largest = 0;
    for (std::size_t i = 0; i < sampled.size(); i += stride) {
        for (const double fraction : compared_fractions) {
            const Point3 point = sampled[i](sampled[i].interval().at(fraction));
            largest = std::max(largest, distance_to(others, point));
        }
    }
    return largest;
}

}  // namespace

Difference compare(const TopoDS_Shape& edges, const ParametricCurve& curve, double enough) {
    const std::vector<MadeEdge> made = made_edges(edges);
    if (made.empty() || curve.spans.empty()) return {};
    if (made.size() == 1 && curve.spans.size() == 1) {
        if (const double apart = distance_in_step(made[0], curve.spans[0]); apart <= enough)
            return {apart, apart};
    }
    std::vector<Path3> theirs;
    for (const MadeEdge& own : made) {
        if (std::optional<NamedPath> named = edge_path(own.edge, enough / 4))
            theirs.push_back(std::get<Path3>(std::move(named->path)));
    }
    std::vector<Path3> ours;
    ours.reserve(curve.spans.size());
    for (const Span& span : curve.spans) ours.push_back(to_path(span.arc, enough / 4).path);
    if (theirs.empty()) return {0, size_of(curve)};
    return {distance_from(theirs, ours), distance_from(ours, theirs)};
}

}  // namespace bezkit::occt::detail
