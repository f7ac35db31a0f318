#include "occt/edge_limits.hpp"

#include <TopExp.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <string>
#include <unordered_set>

#include "document/reduction_size.hpp"
#include "occt/collections.hpp"
#include "occt/curve_paths.hpp"
#include "occt/edge_paths.hpp"
#include "occt/exceptions.hpp"

namespace bezkit::occt::detail {
namespace {

/// Nothing for an edge that has no path: its conversion says why.
std::optional<NamedPath> rough_path(const TopoDS_Shape& edge, double tolerance) try {
    return catching_occt_errors("an edge", [&] {
        return edge_path(TopoDS::Edge(edge), std::max(tolerance, default_tolerance));
    });
} catch (const Error&) {
    return std::nullopt;
}

}  // namespace

void check_edge_limits(const TopoDS_Shape& shape, const ConversionOptions& options,
                       Instances instances, const bezkit::detail::ResultLimit& limit) {
    if (!options.limits.max_degree && !options.limits.polynomial) return;
    IndexedShapes placed;
    TopExp::MapShapes(shape, TopAbs_EDGE, placed);
    Document edges;
    std::unordered_set<const TopoDS_TShape*> seen;
    for (int i = 1; i <= placed.Extent(); ++i) {
        if (instances == Instances::shared && !seen.insert(placed(i).TShape().get()).second)
            continue;
        std::optional<NamedPath> named = rough_path(placed(i), options.tolerance);
        if (!named || (options.keep_analytic && is_analytic(named->source))) continue;
        named->name = "edge " + std::to_string(i);
        edges.paths.push_back(std::move(*named));
    }
    bezkit::detail::check_reduction(edges, options.limits, options.tolerance, limit);
}

}  // namespace bezkit::occt::detail
