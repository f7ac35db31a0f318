#include "formats/step/edge_check.hpp"

#include <BRep_Tool.hxx>

#include <fmt/format.h>

#include "occt/arc_shapes.hpp"
#include "occt/edge_comparison.hpp"

namespace bezkit::formats::detail::step {
namespace {

bool is_built_on_another(Value curve) {
    return is_composite(curve) || curve.is("CURVE_REPLICA") || curve.is_like("OFFSET_CURVE") ||
           curve.is("TRIMMED_CURVE");
}

/// OCCT is right on an elementary curve, and nearly always on one that is trimmed once.
bool is_known_to_be_misread(const StepFile& file, Index edge) {
    Index curve = curve_in_space(file, Attributes(file, edge, "EDGE_CURVE", 3)[0].target());
    if (file[curve].is("TRIMMED_CURVE")) {
        curve = Attributes(file, curve, "TRIMMED_CURVE")[0].target();
        if (curve_in_space(file, curve) != curve || file[curve].is("PARABOLA")) return true;
    }
    return is_built_on_another(file[curve]);
}

/// The repair moves the ends of edges within their vertices, but no edge off its curve.
double excess(const TopoDS_Shape& made, const ParametricCurve& curve, double slack) {
    const double allowed = std::max(slack, 1e-6 * size_of(curve));
    const auto [astray, uncovered] = occt::detail::compare(made, curve, allowed);
    const double largest = std::max(astray, uncovered);
    if (largest <= allowed) return 0;
    const double at_ends = std::min(2 * BRep_Tool::MaxTolerance(made, TopAbs_VERTEX),
                                    std::max(size_of(curve) / 20, 100 * slack));
    return largest > at_ends ? largest : 0;
}

}  // namespace

/// Nothing where we cannot read the curve: the audit tells whether OCCT could.
std::optional<Edge> EdgeCheck::own_edge(Index entity) try {
    Edge edge = checked_.curves().edge(entity, checked_.units().of(entity));
    return edge.curve.spans.empty() ? std::nullopt : std::optional(std::move(edge));
} catch (const BadEntity&) {
    return std::nullopt;
}

void EdgeCheck::prepare(Translation& translation) {
    for (const Index entity : checked_.file().all("EDGE_CURVE")) {
        if (!translation.is_loaded(entity) ||
            !(mended_.contains(entity) || is_known_to_be_misread(checked_.file(), entity)))
            continue;
        const std::optional<Edge> edge = own_edge(entity);
        if (!edge) continue;
        mended_.insert(entity);
        const auto whole = [&] {
            return occt::detail::to_one_curve(edge->curve, reading_.tolerance());
        };
        try {
            translation.give_curve(entity, blaming(entity, whole));
        } catch (const BadEntity& error) {
            // OCCT reads the edge itself, and its result is compared like any other.
            reading_.findings.flaw(checked_.file().describe(error.fault()));
        }
    }
}

bool EdgeCheck::finds_more(const Translation& translation) {
    differing_.clear();
    bool is_new = false;
    for (const Index entity : checked_.file().all("EDGE_CURVE")) {
        const TopoDS_Shape made = translation.shape(entity);
        const std::optional<Edge> edge = made.IsNull() ? std::nullopt : own_edge(entity);
        if (!edge) continue;
        const double uncertainty = checked_.units().of(entity).uncertainty;
        // Between two vertices at one place, a closed curve may be meant whole or not at all.
        if (edge->first_vertex != edge->last_vertex &&
            distance(edge->curve.spans.front().start(), edge->curve.spans.back().end()) <=
                2 * (uncertainty + edge->vertex_gap))
            continue;
        const double apart = excess(made, edge->curve, std::max(uncertainty, 2 * edge->vertex_gap));
        if (apart == 0) continue;
        is_new |= mended_.insert(entity).second;
        if (apart > BRep_Tool::MaxTolerance(made, TopAbs_EDGE))
            differing_.emplace_back(entity, apart);
    }
    return is_new;
}

void EdgeCheck::check_boundaries(Index surface, const TopoDS_Shape& face) try {
    const Units& units = checked_.units().of(surface);
    for (const Value boundary : Attributes(checked_.file(), surface, "CURVE_BOUNDED_SURFACE")[1]) {
        if (boundary.target() == missing) continue;
        const ParametricCurve& curve = checked_.curves().curve(boundary.target(), units);
        const double allowed = std::max({units.uncertainty, 1e-3 * size_of(curve)});
        const double apart = occt::detail::compare(face, curve, allowed).uncovered;
        if (apart > allowed) differing_.emplace_back(boundary.target(), apart);
    }
} catch (const BadEntity&) {
    // It is given on the surface alone, so there is nothing to compare.
    return;
}

void EdgeCheck::report(const Translation& translation) {
    for (const Index surface : checked_.file().all("CURVE_BOUNDED_SURFACE")) {
        const TopoDS_Shape face = translation.shape(surface);
        if (!face.IsNull()) check_boundaries(surface, face);
    }
    for (const auto& [entity, apart] : differing_) {
        reading_.findings.note(
            fmt::format("warning: what OCCT made of {} lies up to {:.3g} mm from the file's curve",
                        checked_.file().describe(entity), apart));
    }
}

}  // namespace bezkit::formats::detail::step
