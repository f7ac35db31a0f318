#include "occt/shape_conversion.hpp"

#include <bezkit/intersect.hpp>

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <ProjLib.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "occt/collections.hpp"
#include "occt/curve_paths.hpp"
#include "occt/edge_limits.hpp"
#include "occt/edge_paths.hpp"
#include "occt/exceptions.hpp"
#include "occt/points.hpp"
#include "occt/topology_copy.hpp"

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
    /// How much of the tolerance it may use.
    double share = 1;

    ConversionOptions narrowed(ConversionOptions options) const {
        options.tolerance *= share / largest_scale;
        return options;
    }
};

class SharedEdges {
public:
    explicit SharedEdges(const TopoDS_Shape& shape) {
        occt::detail::IndexedShapes placed;
        TopExp::MapShapes(shape, TopAbs_EDGE, placed);
        for (int i = 1; i <= placed.Extent(); ++i) {
            if (index_.try_emplace(placed(i).TShape().get(), edges_.size()).second) {
                edges_.push_back({TopoDS::Edge(placed(i).Located({})), i});
            }
            SharedEdge& edge = at(placed(i));
            ++edge.instances;
            const double scale = std::abs(placed(i).Location().Transformation().ScaleFactor());
            edge.largest_scale = std::max(edge.largest_scale, scale);
        }
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            for (TopExp_Explorer edge(face.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
                at(edge.Current()).bounds_face = true;
            }
        }
    }

    SharedEdge& at(const TopoDS_Shape& edge) { return edges_[index_.at(edge.TShape().get())]; }
    const std::vector<SharedEdge>& all() const { return edges_; }

private:
    std::vector<SharedEdge> edges_;
    std::unordered_map<const TopoDS_TShape*, std::size_t> index_;
};

std::optional<NamedPath> convert_shared(const SharedEdge& edge, const ConversionOptions& options,
                                        PCurves pcurves) {
    const std::string name = fmt::format("edge {}", edge.number);
    try {
        return catching_occt_errors<Undefined>("converting it", [&] {
            return convert_edge(edge.unplaced, edge.narrowed(options), pcurves, edge.bounds_face);
        });
    } catch (const Undefined& error) {
        throw Undefined(name + ": " + error.what());
    } catch (const NotConverged& error) {
        throw NotConverged(name + ": " + error.what());
    }
}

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
        const ConversionOptions own = edges.at(edge.Current()).narrowed(options);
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

/// A flat face takes its outline from the 3D curves, so where it is thinner than the tolerance
/// their approximations could cross. Its edges get less of the tolerance until they do not.
void protect_flat_faces(const TopoDS_Shape& shape, SharedEdges& edges,
                        const ConversionOptions& options) {
    constexpr int most_tries = 5;
    std::unordered_set<const TopoDS_TShape*> seen;
    for (TopExp_Explorer placed(shape, TopAbs_FACE); placed.More(); placed.Next()) {
        const TopoDS_Face face = TopoDS::Face(placed.Current().Located({}));
        if (!seen.insert(face.TShape().get()).second ||
            BRepAdaptor_Surface(face, false).GetType() != GeomAbs_Plane)
            continue;
        for (int tries = 1; tries <= most_tries && would_cross(face, edges, options); ++tries) {
            for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
                double& share = edges.at(edge.Current()).share;
                share = std::min(share, std::pow(0.25, tries));
            }
        }
    }
}

}  // namespace

Summary convert_in_place(const TopoDS_Shape& shape, const ConversionOptions& options,
                         PCurves pcurves) {
    check_edge_limits(shape, options);
    SharedEdges edges(shape);
    if (has_limits(options)) protect_flat_faces(shape, edges, options);
    Summary summary;
    std::size_t kept = 0;
    for (const SharedEdge& edge : edges.all()) {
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

std::string kept_analytic_note(std::size_t edges) {
    return fmt::format("lines and conics that are left as they are: {}", edges);
}

}  // namespace detail

ConvertedShape convert(const TopoDS_Shape& shape, const ConversionOptions& options) {
    if (shape.IsNull()) throw InvalidArgument("the shape is null");
    return detail::catching_occt_errors("converting a shape", [&] {
        const TopoDS_Shape copy = detail::copy_topology(shape);
        return ConvertedShape{copy,
                              detail::convert_in_place(copy, options, detail::PCurves::refit)};
    });
}

}  // namespace bezkit::occt
