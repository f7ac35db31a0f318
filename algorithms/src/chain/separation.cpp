// Between paths that run side by side, the distance is as smooth as their segments are. So samples
// of the segments of both bracket each of its peaks, which Brent's method then climbs.
// `greatest_distance` would prove the result, but takes milliseconds for each pair, and a drawing
// may have tens of thousands.

#include "chain/separation.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/path_index.hpp>

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace bezkit::detail {
namespace {

template <class Distance>
double highest_peak(const Curve3& segment, const Distance& distance_of, double noise) {
    const int steps = std::max(1, 4 * segment.degree() - 3);
    const auto at = [&](double step) {
        return distance_of(segment(segment.interval().at(step / steps)));
    };
    std::vector<double> samples(static_cast<std::size_t>(steps) + 1);
    for (int i = 0; i <= steps; ++i) samples[i] = at(i);
    double highest = std::ranges::max(samples);
    if (steps == 1 || highest <= noise) return highest;
    for (int i = 0; i <= steps; ++i) {
        const int before = std::max(i - 1, 0);
        const int after = std::min(i + 1, steps);
        if (samples[i] < std::max({samples[before], samples[after], highest / 2})) continue;
        constexpr int bits = 10;
        const auto depth = [&](double step) { return -at(step); };
        const auto peak =
            boost::math::tools::brent_find_minima(depth, 1.0 * before, 1.0 * after, bits);
        // The margin covers what so few bits leave of the peak.
        highest = std::max(highest, -1.001 * peak.second);
    }
    return highest;
}

/// Nearest points, through an index where that pays.
class FootFinder {
public:
    explicit FootFinder(const Path3& path) : path_(path) {
        constexpr std::size_t few_segments = 8;
        if (path.segments().size() > few_segments) index_.emplace(std::vector{path});
    }

    Nearest<3> operator()(const Point3& point) const {
        return index_ ? index_->nearest(point).place : nearest(path_, point);
    }

private:
    const Path3& path_;
    std::optional<PathIndex<3>> index_;
};

}  // namespace

double separation(const Path3& path, const Path3& cover) {
    if (path == cover) return 0;
    const FootFinder on_path(path);
    const FootFinder on_cover(cover);
    const auto from_cover = [&](const Point3& point) { return on_cover(point).distance; };
    const auto opposite = [&](const Point3& point) { return from_cover(on_path(point).point); };
    const double noise = rounding_error(path);
    double farthest = 0;
    for (const Curve3& segment : path.segments())
        farthest = std::max(farthest, highest_peak(segment, from_cover, noise));
    if (cover.segments().size() == 1 && cover.degree() <= path.degree()) return farthest;
    for (const Curve3& segment : cover.segments())
        farthest = std::max(farthest, highest_peak(segment, opposite, noise));
    return farthest;
}

}  // namespace bezkit::detail
