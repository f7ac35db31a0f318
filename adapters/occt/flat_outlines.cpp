#include "occt/flat_outlines.hpp"

#include <bezkit/intersect.hpp>

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <ProjLib.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <unordered_set>

#include "occt/curve_paths.hpp"
#include "occt/edge_paths.hpp"
#include "occt/face_verdict.hpp"
#include "occt/points.hpp"

namespace bezkit::occt::detail {
namespace {

/// Whether the face's edges would meet more often within the limits than they do now.
bool would_cross(const TopoDS_Face& face, SharedEdges& edges, const ConversionOptions& options) {
    const gp_Pln plane = BRepAdaptor_Surface(face, false).Plane();
    const auto in_plane = [&](const NamedPath& named) {
        return transform(std::get<Path3>(named.path), [&](const Point3& point) {
            return to_point(ProjLib::Project(plane, to_gp(point)));
        });
    };
    std::vector<Path2> before;
    std::vector<Path2> after;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        const SharedEdge& shared = edges.at(edge.Current());
        const ConversionOptions own = shared.narrowed(options, shared.least.share);
        const auto exact = edge_path(TopoDS::Edge(edge.Current()), first_step_tolerance(own));
        if (!exact) continue;
        const bool kept = own.keep_analytic && is_analytic(exact->source);
        before.push_back(in_plane(*exact));
        after.push_back(kept ? before.back() : in_plane(within_limits(*exact, own, true)));
    }
    if (after == before) return false;
    const double gap = 2 * BRep_Tool::MaxTolerance(face, TopAbs_VERTEX);
    try {
        return intersect(after, gap).size() > intersect(before, gap).size();
    } catch (const NotConverged&) {
        return false;
    }
}

}  // namespace

void keep_flat_outlines_apart(const TopoDS_Shape& shape, SharedEdges& edges,
                              const ConversionOptions& options) {
    constexpr int most_tries = 5;
    std::unordered_set<const TopoDS_TShape*> seen;
    for (TopExp_Explorer placed(shape, TopAbs_FACE); placed.More(); placed.Next()) {
        const TopoDS_Face face = TopoDS::Face(placed.Current().Located({}));
        if (!seen.insert(face.TShape().get()).second ||
            BRepAdaptor_Surface(face, false).GetType() != GeomAbs_Plane)
            continue;
        for (int tries = 1; tries <= most_tries && would_cross(face, edges, options); ++tries) {
            if (tries == 1 && FaceReference(face).is_hairline(options.tolerance)) break;
            for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
                SharedEdge& shared = edges.at(edge.Current());
                shared.wanted = shared.least = shared.least.with({.share = std::pow(0.25, tries)});
            }
        }
    }
}

}  // namespace bezkit::occt::detail
