#include "drawing/contours.hpp"

#include <bezkit/detail/chaining.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/path_index.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "document/loose_paths.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

using bezkit::detail::Chain;
using bezkit::detail::rounding_error;
using bezkit::detail::Stroke;

Contour as_contour(Chain chain, const Document& document) {
    auto [path, deviation] = bezkit::detail::without_gaps(chain, document);
    return {std::move(path), std::ranges::min_element(chain.strokes, {}, &Stroke::origin)->origin,
            deviation, chain.closed};
}

/// The path between its gaps, without what is only a point.
void add_strokes(const Document& document, const Wire::Step& step, std::vector<Stroke>& strokes) {
    const Path3 path = in_space(document.paths[step.path].path);
    for (Path3& stretch :
         bezkit::detail::connected_stretches(step.reversed ? reverse(path) : path)) {
        if (extent(stretch) > rounding_error(stretch))
            strokes.push_back({std::move(stretch), step.path});
    }
}

/// Paths, to ask what lies on them.
class Tracks {
public:
    template <class WithPath>
    Tracks(const std::vector<WithPath>& items, double width) : width_(width) {
        std::vector<Path3> paths;
        paths.reserve(items.size());
        for (const WithPath& item : items) paths.push_back(item.path);
        if (!paths.empty()) index_.emplace(std::move(paths));
    }

    bool hold(const Point3& point) const {
        return index_ && index_->nearest(point).place.distance <= width_;
    }

    /// By five points of each segment.
    bool hold(const Path3& path) const {
        return std::ranges::all_of(path.segments(), [&](const Curve3& segment) {
            return std::ranges::all_of(std::array{0.0, 0.21, 0.5, 0.73, 1.0}, [&](double u) {
                return hold(segment(segment.interval().at(u)));
            });
        });
    }

private:
    std::optional<PathIndex<3>> index_;
    double width_;
};

class ContourFinder {
public:
    ContourFinder(const Document& document, double gap) : document_(document), gap_(gap) {}

    Contours find() {
        std::vector<bool> taken(document_.paths.size());
        // A model's vertex may join edges that end well apart.
        constexpr double vertex_gaps = 100;
        for (const Wire& wire : document_.wires) {
            if (!wire.closed || !take_loop(wire, vertex_gaps * gap_)) continue;
            for (const Wire::Step& step : wire.steps) taken[step.path] = true;
        }
        std::map<std::string, std::vector<Stroke>> by_part;
        std::size_t points = 0;
        for (std::size_t i = 0; i < taken.size(); ++i) {
            const NamedPath& named = document_.paths[i];
            if (taken[i] || (named.is_closed() && take_loop({{{i, false}}}, gap_))) continue;
            std::vector<Stroke>& strokes = by_part[named.part];
            const std::size_t before = strokes.size();
            add_strokes(document_, {i, false}, strokes);
            points += strokes.size() == before ? 1 : 0;
        }
        // Shapes that touch each have their own copy of the edge between them, so edges count as
        // duplicates only when no loop is left that needs them.
        std::vector<Stroke> loose;
        for (auto& [part, strokes] : by_part)
            std::ranges::move(take_loops(std::move(strokes)), std::back_inserter(loose));
        take_rest(take_loops(std::move(loose)));
        std::ranges::stable_sort(result_.contours, {}, &Contour::origin);
        note(points, "left out: only a point");
        note(repeats_, "left out or shortened: what coincides counts once");
        note(dividers_, "left out: only a border within a region");
        return std::move(result_);
    }

private:
    void note(std::size_t count, std::string_view what) {
        if (count > 0) result_.notes.push_back(fmt::format("{} {}", counted(count, "path"), what));
    }

    void take(Chain chain) {
        const bool backwards =
            std::ranges::min_element(chain.strokes, {}, &Stroke::origin)->reversed;
        Contour& contour = result_.contours.emplace_back(as_contour(std::move(chain), document_));
        if (backwards) contour.path = reverse(contour.path);
    }

    bool take_loop(const Wire& wire, double gap) {
        Chain loop{{}, true};
        for (const Wire::Step& step : wire.steps) add_strokes(document_, step, loop.strokes);
        if (loop.strokes.empty()) return false;
        const Stroke* before = &loop.strokes.back();
        for (const Stroke& stroke : loop.strokes) {
            if (distance(before->path.end(), stroke.path.start()) > gap) return false;
            before = &stroke;
        }
        take(std::move(loop));
        return true;
    }

    /// Gives back the strokes that are in no loop, each in its own direction.
    std::vector<Stroke> take_loops(std::vector<Stroke> strokes) {
        // A copy that one round sets aside can close a loop in the next.
        for (std::size_t before = 0; !strokes.empty() && strokes.size() != before;) {
            before = strokes.size();
            for (Chain& chain : bezkit::detail::chain_whole(std::exchange(strokes, {}), gap_)) {
                if (chain.closed) {
                    take(std::move(chain));
                    continue;
                }
                for (const Stroke& stroke : chain.strokes)
                    strokes.push_back(
                        {stroke.reversed ? reverse(stroke.path) : stroke.path, stroke.origin});
            }
        }
        return strokes;
    }

    void take_rest(std::vector<Stroke> strokes) {
        if (strokes.empty()) return;
        double same = gap_ / 16;
        for (const Stroke& stroke : strokes) same = std::max(same, rounding_error(stroke.path));
        const Tracks loops(result_.contours, std::max(gap_, same));
        repeats_ = std::erase_if(strokes, [&](const Stroke& own) { return loops.hold(own.path); });
        auto [chains, unused, overlaps] =
            bezkit::detail::chain(strokes, document_.paths.size(), same, gap_);
        repeats_ += overlaps.whole + overlaps.partial;

        std::vector<bool> chained(document_.paths.size());
        for (const Chain& chain : chains) {
            for (const Stroke& stroke : chain.strokes) chained[stroke.origin] = true;
        }
        std::erase_if(strokes, [&](const Stroke& stroke) { return chained[stroke.origin]; });
        const Tracks copies(strokes, std::max(gap_, same));
        // The edge between two shapes comes twice, and a section along a face has that face's
        // edges.
        const auto divides = [&](const Chain& chain) {
            return !chain.closed && loops.hold(chain.strokes.front().path.start()) &&
                   loops.hold(chain.strokes.back().path.end()) &&
                   (document_.from_faces ||
                    std::ranges::all_of(chain.strokes,
                                        [&](const Stroke& own) { return copies.hold(own.path); }));
        };
        for (Chain& chain : chains) {
            if (divides(chain)) {
                dividers_ += chain.strokes.size();
            } else {
                take(std::move(chain));
            }
        }
    }

    const Document& document_;
    double gap_;
    Contours result_;
    std::size_t repeats_ = 0;
    std::size_t dividers_ = 0;
};

}  // namespace

Contours contours_of(const Document& document, double gap) {
    return ContourFinder(document, gap).find();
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
