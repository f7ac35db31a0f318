#include "drawing/contours.hpp"

#include <bezkit/detail/chaining.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

using bezkit::detail::Chain;
using bezkit::detail::rounding_error;
using bezkit::detail::Stroke;

Contour as_contour(Chain chain, const Document& document) {
    std::vector<double> no_bridges;
    close_gaps(chain, HUGE_VAL, /*move_starts=*/true, no_bridges);
    std::vector<Curve3> segments;
    double deviation = 0;
    for (const Stroke& stroke : chain.strokes) {
        bezkit::detail::append_segments(segments, stroke.path);
        const double moved = stroke.moved > rounding_error(stroke.path) ? stroke.moved : 0;
        deviation = std::max(deviation, document.paths[stroke.origin].deviation + moved);
    }
    return {Path3(std::move(segments)),
            std::ranges::min_element(chain.strokes, {}, &Stroke::origin)->origin, deviation,
            chain.closed};
}

/// Its strokes, if each ends within `gap` of the next one's start.
std::optional<Chain> as_loop(const Wire& wire, const Document& document, double gap) {
    Chain loop{{}, true};
    for (const Wire::Step& step : wire.steps) {
        const Path3 path = in_space(document.paths[step.path].path);
        std::ranges::move(bezkit::detail::to_strokes(step.reversed ? reverse(path) : path,
                                                     step.path, rounding_error(path)),
                          std::back_inserter(loop.strokes));
    }
    for (std::size_t i = 0; i < loop.strokes.size(); ++i) {
        const Stroke& next = loop.strokes[(i + 1) % loop.strokes.size()];
        if (distance(loop.strokes[i].path.end(), next.path.start()) > gap) return std::nullopt;
    }
    return loop.strokes.empty() ? std::nullopt : std::optional(std::move(loop));
}

}  // namespace

Contours contours_of(const Document& document, double gap) {
    Contours result;
    std::vector<bool> taken(document.paths.size());
    const auto take_loop = [&](const Wire& wire, double allowed) {
        std::optional<Chain> loop = as_loop(wire, document, allowed);
        if (!loop) return;
        result.contours.push_back(as_contour(std::move(*loop), document));
        for (const Wire::Step& step : wire.steps) taken[step.path] = true;
    };
    // A model's vertex may join edges that end well apart.
    constexpr double vertex_gaps = 100;
    for (const Wire& wire : document.wires) {
        if (wire.closed) take_loop(wire, vertex_gaps * gap);
    }
    std::vector<Stroke> strokes;
    double same = 0;
    for (std::size_t i = 0; i < taken.size(); ++i) {
        if (!taken[i] && document.paths[i].is_closed()) take_loop({{{i, false}}}, gap);
        if (taken[i]) continue;
        const Path3 path = in_space(document.paths[i].path);
        same = std::max({same, gap / 16, rounding_error(path)});
        std::ranges::move(bezkit::detail::to_strokes(path, i, rounding_error(path)),
                          std::back_inserter(strokes));
    }
    auto [chains, without_strokes, overlaps] =
        bezkit::detail::chain(std::move(strokes), taken.size(), same, gap);
    for (Chain& chain : chains) {
        const bool backwards =
            std::ranges::min_element(chain.strokes, {}, &Stroke::origin)->reversed;
        Contour& contour = result.contours.emplace_back(as_contour(std::move(chain), document));
        if (backwards) contour.path = reverse(contour.path);
    }
    std::ranges::stable_sort(result.contours, {}, &Contour::origin);

    if (const std::size_t points = without_strokes - std::count(taken.begin(), taken.end(), true);
        points > 0)
        result.notes.push_back(counted(points, "path") + " left out: only a point");
    if (const std::size_t repeats = overlaps.whole + overlaps.partial; repeats > 0) {
        result.notes.push_back(fmt::format("{} left out or shortened: what coincides counts once",
                                           counted(repeats, "path")));
    }
    return result;
}

std::optional<Sheet> sheet_of(std::span<const Contour> contours, double tolerance) {
    std::vector<Point3> points;
    double rounding = 0;
    for (const Contour& contour : contours) {
        for (const Curve3& segment : contour.path.segments())
            points.insert(points.end(), segment.points().begin(), segment.points().end());
        rounding = std::max(rounding, rounding_error(contour.path));
    }
    // A plane that fits to the last digits comes before a standard one that only nearly does.
    std::optional<View> view = view_of_plane(points, rounding);
    if (!view) view = view_of_plane(points, tolerance / 1000);
    if (!view) view = view_of_plane(points, tolerance);
    if (!view) return std::nullopt;
    const auto height = [&](const Point3& point) { return dot(point, view->towards); };
    const auto [low, high] = std::ranges::minmax(points, {}, height);
    const double thickness = (height(high) - height(low)) / 2;
    return Sheet{*view, height(low) + thickness, thickness > rounding ? thickness : 0};
}

}  // namespace bezkit::formats::detail
