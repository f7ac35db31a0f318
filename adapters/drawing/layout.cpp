#include "drawing/layout.hpp"

#include <bezkit/detail/point_set.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "document/path_errors.hpp"
#include "document/reduction_size.hpp"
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
    return {std::max(same, rounding), std::max(same / 8, rounding), rounding};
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
        std::ranges::move(bezkit::detail::to_strokes(path, i, slack), std::back_inserter(strokes));
    }
    return strokes;
}

/// Makes cubics of the stroke with what it has left of the tolerance. One that came with too much
/// deviation is still drawn, and the report shows it.
void approximate(Stroke& stroke, double own_deviation, double tolerance) {
    const double left = tolerance - own_deviation - stroke.moved;
    auto [path, deviation] = reduce(stroke.path, {.max_degree = 3, .polynomial = true},
                                    left > tolerance / 1000 ? left : tolerance / 100);
    stroke.path = std::move(path);
    stroke.moved += deviation;
}

/// Approximates the strokes that are outside the limits, and reports on the result.
void apply_limits(Layout& layout, const Document& document, const Limits& limits, double tolerance,
                  double rounding) {
    DrawingReport& report = layout.report;
    std::set<std::size_t> approximated;
    for (Chain& chain : layout.chains) {
        for (Stroke& stroke : chain.strokes) {
            const double own = document.paths[stroke.origin].deviation;
            if (stroke.path.degree() > limits.max_degree.value_or(max_degree) ||
                (limits.polynomial && stroke.path.is_rational())) {
                bezkit::detail::naming_the_path(document, stroke.origin,
                                                [&] { approximate(stroke, own, tolerance); });
            }
            if (stroke.moved <= rounding) stroke.moved = 0;
            if (stroke.moved > 0 && own == 0) approximated.insert(stroke.origin);
            report.deviation = std::max(report.deviation, own + stroke.moved);
            report.segments += stroke.path.segments().size();
            report.highest_degree = std::max(report.highest_degree, stroke.path.degree());
        }
    }
    report.approximated = approximated.size();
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
    const auto [same, slack, rounding] = tolerances_for(points, options);
    bezkit::detail::check_reduction(document, medium.limits, options.tolerance);
    const std::optional<View> view = choose_view(points, options, medium, same, notes);
    layout.flat = view.has_value();

    auto [chains, mere_points, overlaps] = bezkit::detail::chain(
        strokes_of(document, view, slack), document.paths.size(), same, options.gap);
    layout.chains = std::move(chains);

    std::vector<double> bridges;
    std::size_t closed = 0;
    for (Chain& chain : layout.chains) {
        closed += chain.closed ? 1 : 0;
        close_gaps(chain, slack, medium.shares_ends, bridges);
    }
    apply_limits(layout, document, medium.limits, options.tolerance, rounding);
    notes.push_back(fmt::format("{}, {}", counted(closed, "closed loop"),
                                counted(layout.chains.size() - closed, "open chain")));
    note_omissions(mere_points, overlaps, notes);
    if (!bridges.empty()) {
        notes.push_back(fmt::format("{} of up to {:.3g} {} closed with a line",
                                    counted(bridges.size(), "gap"), std::ranges::max(bridges),
                                    symbol(document.unit)));
    }
    return layout;
}

}  // namespace bezkit::formats::detail
