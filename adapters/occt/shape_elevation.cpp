// Elevation keeps the point of every parameter, so curves on surfaces and tolerances stay true.

#include "occt/shape_elevation.hpp"

#include <bezkit/elevate.hpp>

#include <fmt/format.h>

#include "occt/bezier_form.hpp"
#include "occt/edge_conversion.hpp"
#include "occt/edge_paths.hpp"
#include "occt/exceptions.hpp"
#include "occt/shared_edges.hpp"

namespace bezkit::occt::detail {

ConvertedShape elevated(const TopoDS_Shape& shape, int by) {
    ConvertedShape result = convert(shape, {});
    catching_occt_errors("elevating a shape", [&] {
        SharedEdges edges(result.shape, {}, {});
        for (const SharedEdge& edge : edges.all()) {
            const std::optional<NamedPath> named = edge_path(edge.unplaced, default_tolerance);
            // An edge that had to keep its curve has no Bézier form with the same parameter.
            if (!named || (named->source != "bspline" && named->source != "bezier")) continue;
            const auto& path = std::get<Path3>(named->path);
            if (by > highest_degree - path.degree()) {
                throw Undefined(fmt::format("edge {} has degree {}, and OCCT stops at {}",
                                            edge.number, path.degree(), highest_degree));
            }
            replace_curve(edge.unplaced, elevate(path, by));
            result.summary.highest_degree =
                std::max(result.summary.highest_degree, path.degree() + by);
        }
    });
    return result;
}

}  // namespace bezkit::occt::detail
