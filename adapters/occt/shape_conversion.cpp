#include "occt/shape_conversion.hpp"
#include "document/arc_paths.hpp"
#include "occt/arc_conversion.hpp"

#include <BRep_Tool.hxx>
#include <Precision.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "occt/edge_limits.hpp"
#include "occt/exceptions.hpp"
#include "occt/face_protection.hpp"
#include "occt/flat_outlines.hpp"

namespace bezkit::occt {
namespace detail {
namespace {

Summary summarise_edges(const std::vector<SharedEdge>& edges) {
    using Form = EdgeOutcome::Form;
    Summary summary;
    std::size_t kept = 0;
    std::size_t not_held = 0;
    for (const SharedEdge& edge : edges) {
        const EdgeOutcome& outcome = edge.outcome;
        if (outcome.form == Form::no_length) {
            summary.degenerate_edges += edge.instances;
            continue;
        }
        if (outcome.form == Form::analytic) kept += edge.instances;
        if (outcome.form == Form::bezier && edge.must_convert) not_held += edge.instances;
        summary.edges_by_source[outcome.source] += edge.instances;
        (outcome.deviation > 0 ? summary.approximate : summary.exact) += edge.instances;
        summary.segments += edge.instances * outcome.segments;
        summary.highest_degree = std::max(summary.highest_degree, outcome.degree);
        summary.largest_deviation =
            std::max(summary.largest_deviation, outcome.deviation * edge.largest_scale);
    }
    note_analytic_edges(kept, not_held, summary.notes);
    return summary;
}

/// An edge that lies further from its faces than its tolerance said has got one that is true.
void note_grown_tolerances(const std::vector<SharedEdge>& edges, std::vector<std::string>& notes) {
    std::size_t count = 0;
    const SharedEdge* worst = nullptr;
    const auto tolerance = [](const SharedEdge* edge) {
        return BRep_Tool::Tolerance(edge->unplaced);
    };
    for (const SharedEdge& edge : edges) {
        // Refitting and measuring have margins of a tenth and a twentieth.
        const double expected = 1.2 * (edge.old_tolerance + edge.outcome.deviation);
        if (tolerance(&edge) <= expected + Precision::Approximation()) continue;
        count += edge.instances;
        if (worst == nullptr || tolerance(&edge) > tolerance(worst)) worst = &edge;
    }
    if (worst == nullptr) return;
    notes.push_back(fmt::format(
        "edges whose tolerance grew by more than the deviation, to reach their faces: {}, at most "
        "from {:.3g} to {:.3g} mm (edge {})",
        count, worst->old_tolerance, tolerance(worst), worst->number));
}

}  // namespace

ShapeConversion convert_in_place(const TopoDS_Shape& shape, const ConversionOptions& options,
                                 const Destination& destination) {
    check_edge_limits(shape, options);
    SharedEdges edges(shape, options, destination);
    if (has_limits(options)) keep_flat_outlines_apart(shape, edges, options);
    edges.convert();
    ProtectedFaces faces = protect_faces(shape, edges, options, destination);
    Summary summary = summarise_edges(edges.all());
    note_grown_tolerances(edges.all(), summary.notes);
    summary.notes.insert(summary.notes.end(), faces.notes.begin(), faces.notes.end());
    return {std::move(summary), std::move(faces.with_pcurves)};
}

void note_analytic_edges(std::size_t kept, std::size_t converted, std::vector<std::string>& notes) {
    if (kept > 0) {
        notes.push_back(fmt::format("{}: {}", analytic_edges_kept, kept));
    }
    if (converted > 0) {
        notes.push_back(fmt::format(
            "conics in Bézier form, since OCCT would write or read them wrongly in this format: {}",
            converted));
    }
}

}  // namespace detail

ConvertedShape convert(const TopoDS_Shape& shape, const ConversionOptions& options) {
    if (shape.IsNull()) throw InvalidArgument("the shape is null");
    bezkit::detail::check_arc_options(options);
    return detail::catching_occt_errors("converting a shape", [&] {
        if (options.arcs && !detail::has_only_arc_edges(shape))
            return detail::arc_wireframe(shape, options);
        const TopoDS_Shape copy = detail::TopologyCopies()(shape);
        return ConvertedShape{
            copy, detail::convert_in_place(copy, detail::keeping_arcs(options)).summary};
    });
}

}  // namespace bezkit::occt
