#include "occt/shared_edges.hpp"

#include <BRep_Builder.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_TVertex.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "occt/collections.hpp"
#include "occt/curve_paths.hpp"
#include "occt/edge_paths.hpp"
#include "occt/exceptions.hpp"

namespace bezkit::occt::detail {
namespace {

template <class Work>
void naming_the_edge(const SharedEdge& edge, const Work& work) {
    try {
        catching_occt_errors<Undefined>("converting it", work);
    } catch (const Undefined& error) {
        throw Undefined(fmt::format("edge {}: {}", edge.number, error.what()));
    } catch (const NotConverged& error) {
        throw NotConverged(fmt::format("edge {}: {}", edge.number, error.what()));
    }
}

void widen_vertices(const TopoDS_Edge& edge) {
    for (TopoDS_Iterator vertex(edge); vertex.More(); vertex.Next()) {
        BRep_Builder().UpdateVertex(TopoDS::Vertex(vertex.Value()), BRep_Tool::Tolerance(edge));
    }
}

}  // namespace

Care Care::with(const Care& other) const {
    return {pcurves || other.pcurves, std::min(share, other.share),
            std::max(segments, other.segments), original || other.original};
}

ConversionOptions SharedEdge::narrowed(ConversionOptions options, double share) const {
    options.tolerance *= share / largest_scale;
    options.keep_analytic = options.keep_analytic && !must_convert;
    return options;
}

SharedEdges::SharedEdges(const TopoDS_Shape& shape, const ConversionOptions& options,
                         const Destination& destination)
    : options_(options), pcurves_(destination.pcurves) {
    IndexedShapes placed;
    TopExp::MapShapes(shape, TopAbs_EDGE, placed);
    for (int i = 1; i <= placed.Extent(); ++i) {
        if (index_.try_emplace(placed(i).TShape().get(), edges_.size()).second) {
            const TopoDS_Edge unplaced = TopoDS::Edge(placed(i).Located({}));
            edges_.push_back({unplaced, i, BRep_Tool::Tolerance(unplaced)});
            edges_.back().must_convert = options.keep_analytic && destination.holds_analytic &&
                                         !destination.holds_analytic(unplaced);
        }
        SharedEdge& edge = at(placed(i));
        ++edge.instances;
        const double scale = std::abs(placed(i).Location().Transformation().ScaleFactor());
        edge.largest_scale = std::max(edge.largest_scale, scale);
    }
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        originals_(face.Current());
        for (TopExp_Explorer edge(face.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
            at(edge.Current()).bounds_face = true;
        }
    }
}

void SharedEdges::convert() {
    bool restored = false;
    for (SharedEdge& edge : edges_) {
        if (edge.conversions > 0 && edge.wanted == edge.given) continue;
        if (edge.conversions == 0) {
            naming_the_edge(edge, [&] { convert(edge, edge.wanted.share); });
        } else {
            naming_the_edge(edge, [&] { convert_anew(edge); });
            restored = true;
        }
        edge.given = edge.wanted;
        ++edge.conversions;
    }
    if (!restored) return;
    for (const SharedEdge& edge : edges_) widen_vertices(edge.unplaced);
}

void SharedEdges::convert(SharedEdge& edge, double share) {
    using Form = EdgeOutcome::Form;
    const ConversionOptions options = edge.narrowed(options_, share);
    const EdgeNeeds needs{edge.bounds_face, edge.wanted.pcurves ? PCurves::refit : pcurves_,
                          edge.wanted.segments};
    const std::optional<NamedPath> named = edge.wanted.original
                                               ? edge_path(edge.unplaced, options.tolerance)
                                               : convert_edge(edge.unplaced, options, needs);
    if (!named) return;
    if (options.keep_analytic && is_analytic(named->source)) {
        edge.outcome = {Form::analytic, named->source};
    } else if (edge.wanted.original) {
        edge.outcome = {Form::original, named->source};
    } else {
        const Path3& path = std::get<Path3>(named->path);
        edge.outcome = {Form::bezier, named->source, path.segments().size(), path.degree(),
                        named->deviation};
    }
}

void SharedEdges::convert_anew(SharedEdge& edge) {
    restore(edge);
    try {
        convert(edge, edge.wanted.share);
    } catch (const Error&) {
        // A share that is too fine to reach must not fail what the user's own tolerance allows.
        restore(edge);
        convert(edge, edge.least.share);
    }
}

/// Leaves the vertices too narrow for their other edges.
void SharedEdges::restore(const SharedEdge& edge) {
    const TopoDS_Shape fresh = originals_(edge.unplaced).EmptyCopied();
    const auto own = Handle(BRep_TEdge)::DownCast(edge.unplaced.TShape());
    own->ChangeCurves() = Handle(BRep_TEdge)::DownCast(fresh.TShape())->Curves();
    own->Tolerance(edge.old_tolerance);
    for (TopoDS_Iterator vertex(edge.unplaced); vertex.More(); vertex.Next()) {
        Handle(BRep_TVertex)::DownCast(vertex.Value().TShape())
            ->Tolerance(BRep_Tool::Tolerance(TopoDS::Vertex(originals_(vertex.Value()))));
    }
}

}  // namespace bezkit::occt::detail
