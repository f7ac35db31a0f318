
#include <bezkit/bounds.hpp>
#include <bezkit/detail/chaining.hpp>
#include <bezkit/detail/gaps.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace bezkit::detail {
namespace {

/// A shallow arc stays an arc however wide the tolerance is.
constexpr double straightness = 1e-6;

struct Line {
    Curve3 curve;
    double deviation;
};

/// The line that a straight path covers, once, even if the path doubles back along it.
std::optional<Line> covered_line(const Path3& path, double slack) {
    Point3 farthest = path.start();
    const auto each_point = [&](const auto& visit) {
        for (const Curve3& segment : path.segments())
            std::ranges::for_each(segment.points(), visit);
    };
    each_point([&](const Point3& point) {
        if (distance(point, path.start()) > distance(farthest, path.start())) farthest = point;
    });
    const double reach = distance(farthest, path.start());
    const Point3 along = (farthest - path.start()) / reach;
    const auto position = [&](const Point3& point) { return dot(point - path.start(), along); };
    double width = 0;
    each_point([&](const Point3& point) {
        width = std::max(width, 2 * norm(cross(point - path.start(), along)));
    });
    const double limit = std::min(slack / 2, straightness * reach);
    if (width > limit) return std::nullopt;

    const auto box = bounds(transform(path, [&](const Point3& p) {
        return Point2{position(p), 0};
    }));
    const double overshoot = std::max(-box.min[0], box.max[0] - position(path.end()));
    if (overshoot <= limit) return Line{Curve3({path.start(), path.end()}), width + overshoot};
    return Line{Curve3({path.start() + box.min[0] * along, path.start() + box.max[0] * along}),
                width};
}

Stroke straightened(std::vector<Curve3> segments, std::size_t origin, double slack) {
    Path3 path = Path3::chain(std::move(segments));
    if (path.segments().size() == 1 && path.degree() == 1) return {std::move(path), origin};
    if (auto line = covered_line(path, slack)) return {Path3(line->curve), origin, line->deviation};

    double moved = 0;
    path = map_segments(path, [&](const Curve3& segment) {
        const auto line = segment.degree() > 1 ? covered_line(Path3(segment), slack) : std::nullopt;
        if (!line || line->curve.start() != segment.start() || line->curve.end() != segment.end()) {
            return segment;
        }
        moved = std::max(moved, line->deviation);
        return Curve3(line->curve.points(), {}, segment.interval());
    });
    return {std::move(path), origin, moved};
}

}  // namespace

Path3 path_of(std::span<const Stroke> strokes) {
    std::vector<Curve3> segments;
    for (const Stroke& stroke : strokes)
        segments.insert(segments.end(), stroke.path.segments().begin(),
                        stroke.path.segments().end());
    return Path3::chain(std::move(segments));
}

std::vector<Stroke> to_strokes(const Path3& path, std::size_t origin, double slack) {
    std::vector<Stroke> strokes;
    std::vector<Curve3> run;
    double widest_gap = 0;
    const auto finish_run = [&] {
        if (run.empty()) return;
        strokes.push_back(straightened(std::exchange(run, {}), origin, slack));
        strokes.back().moved += std::exchange(widest_gap, 0);
    };
    for (const Curve3& segment : path.segments()) {
        if (!run.empty() && distance(run.back().end(), segment.start()) > slack) finish_run();
        const Point3 start = run.empty() ? segment.start() : run.back().end();
        Curve3 joined = start == segment.start() ? segment : starting_at(start, segment);
        if (extent(joined) <= straightness * slack) continue;
        widest_gap = std::max(widest_gap, distance(start, segment.start()));
        run.push_back(std::move(joined));
    }
    finish_run();
    return strokes;
}

void close_gaps(Chain& chain, double slack, bool move_starts, std::vector<double>& bridges) {
    std::vector<Stroke> joined;
    joined.reserve(chain.strokes.size());
    const auto join = [&](const Point3& end, Stroke& next) {
        const double gap = distance(end, next.path.start());
        if (gap > slack) {
            bridges.push_back(gap);
            Stroke bridge{Path3(Curve3({end, next.path.start()})), next.origin};
            joined.push_back(std::move(bridge));
        } else if (gap > 0 && move_starts) {
            next.path = starting_at(end, next.path);
            next.moved += gap;
        }
    };
    for (Stroke& stroke : chain.strokes) {
        if (!joined.empty()) join(joined.back().path.end(), stroke);
        joined.push_back(std::move(stroke));
    }
    if (chain.closed) join(joined.back().path.end(), joined.front());
    chain.strokes = std::move(joined);
}

void close_gaps_by_moving(Chain& chain) {
    std::vector<double> no_bridges;
    close_gaps(chain, HUGE_VAL, /*move_starts=*/true, no_bridges);
}

}  // namespace bezkit::detail
