#include "drawing/layout.hpp"

#include <bezkit/detail/point_set.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "document/idle_options.hpp"
#include "document/reduction_size.hpp"
#include "drawing/approximation.hpp"
#include "drawing/chain_order.hpp"
#include "drawing/view.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

struct Tolerances {
    /// What is nearer than this is the same: a point, a curve or a plane.
    double same;
    /// How far one step may move a curve. Three do, and most is left for the approximation.
    double slack;
    /// The noise of doubles at these coordinates.
    double rounding;
    /// What the digits of a file leave between curves that are meant to coincide.
    double digits;
};

Tolerances tolerances_for(std::span<const Point3> points, const DrawingOptions& options) {
    if (!(options.gap >= 0 && std::isfinite(options.gap))) {
        throw InvalidArgument(fmt::format("the gap must not be negative, but is {}", options.gap));
    }
    if (!(options.tolerance > 0 && std::isfinite(options.tolerance))) {
        throw InvalidArgument(
            fmt::format("the tolerance must be positive, but is {}", options.tolerance));
    }
    double reach = 0;
    for (const Point3& point : points) reach = std::max(reach, norm(point));
    if (!std::isfinite(reach)) throw InvalidArgument("the coordinates are too large to be drawn");
    const double rounding = 32 * std::numeric_limits<double>::epsilon() * reach;
    const double same =
        std::min({options.gap, options.tolerance, 1e-3 * bezkit::detail::diagonal(points)});
    return {std::max(same, rounding), std::max(same / 8, rounding), rounding, 1e-12 * reach};
}

/// Nothing, if the curves stay in space.
std::optional<View> choose_view(std::span<const Point3> points, const DrawingOptions& options,
                                const Medium& medium, double flatness,
                                std::vector<std::string>& notes) {
    const auto view = options.view ? view_from(*options.view) : view_of_plane(points, flatness);
    if (view) {
        notes.push_back(fmt::format(faces_viewer(points, *view, flatness)
                                        ? fmt::runtime("flat: laid in its own plane, seen from {}")
                                        : fmt::runtime("projected: the view from {}"),
                                    name_of(*view)));
        return view;
    }
    if (medium.holds_space) {
        notes.emplace_back(
            "not flat: the curves stay in space, and a 2D program shows them from the top; --view "
            "projects them");
        return std::nullopt;
    }
    notes.emplace_back("not flat: projected to the view from the top; --view chooses another");
    return View{};
}

std::vector<Stroke> strokes_of(const Document& document, const std::optional<View>& view,
                               double slack) {
    std::vector<Stroke> strokes;
    strokes.reserve(document.paths.size());
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        Path3 path = in_space(document.paths[i].path);
        if (view) path = transform(path, [&](Point3 p) { return with_dimension<3>((*view)(p)); });
        for (Stroke& stroke : bezkit::detail::to_strokes(path, i, slack)) {
            stroke.deviation = document.paths[i].deviation;
            strokes.push_back(std::move(stroke));
        }
    }
    return strokes;
}

void note_omissions(std::size_t points, const bezkit::detail::Overlaps& overlaps,
                    std::vector<std::string>& notes) {
    if (points > 0) {
        notes.push_back(
            fmt::format("{} left out: only a point in this view", counted(points, "edge")));
    }
    if (overlaps.whole > 0) {
        notes.push_back(fmt::format("{} left out: coincident edges come once",
                                    counted(overlaps.whole, "duplicate")));
    }
    if (overlaps.partial > 0) {
        notes.push_back(fmt::format("{} shortened: overlapping stretches come once",
                                    counted(overlaps.partial, "edge")));
    }
    if (!overlaps.complete) {
        notes.emplace_back("too many edges overlap in part: some stretches come more than once");
    }
}

}  // namespace

Layout lay_out(const Document& document, const DrawingOptions& options, const Medium& medium) {
    Layout layout;
    std::vector<std::string>& notes = layout.report.notes;
    const std::vector<Point3> points = control_points(document);
    const auto [same, slack, rounding, digits] = tolerances_for(points, options);
    if (!options.only_arcs)
        bezkit::detail::check_reduction(document, medium.limits, options.tolerance);
    const std::optional<View> view = choose_view(points, options, medium, same, notes);
    layout.flat = view.has_value();
    layout.report.in_space = !layout.flat;

    auto [chains, mere_points, overlaps] = bezkit::detail::chain(
        strokes_of(document, view, slack), document.paths.size(), same, options.gap);
    layout.chains = std::move(chains);

    std::vector<double> bridges;
    std::size_t closed = 0;
    for (Chain& chain : layout.chains) {
        closed += chain.closed ? 1 : 0;
        for (Stroke& stroke : chain.strokes) {
            const double own = document.paths[stroke.origin].deviation;
            if (stroke.deviation - own <= digits) stroke.deviation = own;
        }
        close_gaps(chain, slack, medium.shares_ends && !options.only_arcs, bridges);
    }
    if (options.holes_first && layout.flat) {
        put_holes_first(layout.chains, notes);
    } else if (options.holes_first) {
        notes.push_back(bezkit::detail::no_effect("holes-first", "on curves that stay in space"));
    }
    if (options.only_arcs) {
        apply_arcs(layout, document, options.tolerance, digits);
    } else {
        apply_limits(layout, document, medium.limits, options.tolerance, rounding);
    }
    notes.push_back(fmt::format("{}, {}", counted(closed, "closed loop"),
                                counted(layout.chains.size() - closed, "open chain")));
    note_omissions(mere_points, overlaps, notes);
    if (!bridges.empty()) {
        // The middle of such a line is that far from the edges.
        layout.report.deviation = std::max(layout.report.deviation, std::ranges::max(bridges) / 2);
        notes.push_back(fmt::format("{} of up to {:.3g} {} closed with a line",
                                    counted(bridges.size(), "gap"), std::ranges::max(bridges),
                                    symbol(document.unit)));
    }
    return layout;
}

}  // namespace bezkit::formats::detail
