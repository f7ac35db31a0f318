#include "occt/shape_conversion.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "occt/curve_paths.hpp"
#include "occt/guard.hpp"

namespace bezkit::occt {
namespace detail {
namespace {

/// An edge that one or more instances share.
struct SharedEdge {
    TopoDS_Edge unplaced;
    /// Of its first instance, from 1.
    int number = 0;
    std::size_t instances = 0;
    double largest_scale = 0;
    bool bounds_face = false;
};

std::vector<SharedEdge> shared_edges(const TopoDS_Shape& shape) {
    TopTools_IndexedMapOfShape placed;
    TopExp::MapShapes(shape, TopAbs_EDGE, placed);
    std::vector<SharedEdge> edges;
    std::unordered_map<const TopoDS_TShape*, std::size_t> index;
    for (int i = 1; i <= placed.Extent(); ++i) {
        const auto [entry, is_new] = index.try_emplace(placed(i).TShape().get(), edges.size());
        if (is_new) edges.push_back({TopoDS::Edge(placed(i).Located({})), i});
        SharedEdge& edge = edges[entry->second];
        ++edge.instances;
        const double scale = std::abs(placed(i).Location().Transformation().ScaleFactor());
        edge.largest_scale = std::max(edge.largest_scale, scale);
    }
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        for (TopExp_Explorer edge(face.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
            edges[index.at(edge.Current().TShape().get())].bounds_face = true;
        }
    }
    return edges;
}

std::optional<NamedPath> convert_shared(const SharedEdge& edge, ConversionOptions options,
                                        PCurves pcurves) {
    options.tolerance /= edge.largest_scale;
    const std::string name = fmt::format("edge {}", edge.number);
    try {
        return guarded<Undefined>("converting it", [&] {
            return convert_edge(edge.unplaced, options, pcurves, edge.bounds_face);
        });
    } catch (const Undefined& error) {
        throw Undefined(name + ": " + error.what());
    } catch (const NotConverged& error) {
        throw NotConverged(name + ": " + error.what());
    }
}

using Copies = std::unordered_map<const TopoDS_TShape*, TopoDS_Shape>;

TopoDS_Shape copy_once(const TopoDS_Shape& shape, Copies& copies) {
    TopoDS_Shape& copy = copies[shape.TShape().get()];
    if (copy.IsNull()) {
        const BRep_Builder builder;
        copy = shape.Located({}).Oriented(TopAbs_FORWARD).EmptyCopied();
        for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next()) {
            builder.Add(copy, copy_once(child.Value(), copies));
        }
        copy.Closed(shape.Closed());
        copy.Orientable(shape.Orientable());
        copy.Infinite(shape.Infinite());
        if (shape.ShapeType() == TopAbs_FACE) {
            builder.NaturalRestriction(TopoDS::Face(copy),
                                       BRep_Tool::NaturalRestriction(TopoDS::Face(shape)));
        }
    }
    return copy.Located(shape.Location(), false).Oriented(shape.Orientation());
}

}  // namespace

Summary convert_in_place(const TopoDS_Shape& shape, const ConversionOptions& options,
                         PCurves pcurves) {
    Summary summary;
    std::size_t kept = 0;
    for (const SharedEdge& edge : shared_edges(shape)) {
        const std::optional<NamedPath> named = convert_shared(edge, options, pcurves);
        if (!named) {
            summary.degenerate_edges += edge.instances;
            continue;
        }
        summary.edges_by_source[named->source] += edge.instances;
        (named->deviation > 0 ? summary.approximate : summary.exact) += edge.instances;
        if (options.keep_analytic && is_analytic(named->source)) {
            kept += edge.instances;
            continue;
        }
        const Path3& path = std::get<Path3>(named->path);
        summary.segments += edge.instances * path.segments().size();
        summary.highest_degree = std::max(summary.highest_degree, path.degree());
        summary.largest_deviation =
            std::max(summary.largest_deviation, named->deviation * edge.largest_scale);
    }
    if (kept > 0) summary.notes.push_back(kept_analytic_note(kept));
    return summary;
}

TopoDS_Shape copy_topology(const TopoDS_Shape& shape) {
    Copies copies;
    return copy_once(shape, copies);
}

std::string kept_analytic_note(std::size_t edges) {
    return fmt::format("lines and conics that are left as they are: {}", edges);
}

}  // namespace detail

ConvertedShape convert(const TopoDS_Shape& shape, const ConversionOptions& options) {
    if (shape.IsNull()) throw InvalidArgument("the shape is null");
    return detail::guarded("converting a shape", [&] {
        const TopoDS_Shape copy = detail::copy_topology(shape);
        return ConvertedShape{copy,
                              detail::convert_in_place(copy, options, detail::PCurves::refit)};
    });
}

}  // namespace bezkit::occt
