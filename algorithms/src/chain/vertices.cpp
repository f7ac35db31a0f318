#include "chain/vertices.hpp"

#include <bezkit/split.hpp>

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>

namespace bezkit::detail {

namespace geometry = boost::geometry;

class Vertices::Index {
public:
    explicit Index(std::span<const Point3> points) {
        std::vector<Entry> entries;
        entries.reserve(points.size());
        for (const Point3& point : points) entries.emplace_back(corner(point, 0), entries.size());
        tree_ = Tree(entries);
    }

    /// At most `limit` of the points in the box around `hull`, widened by `margin`.
    std::vector<std::size_t> around(std::span<const Point3> hull, double margin,
                                    std::size_t limit = SIZE_MAX) const {
        Point3 low = hull[0];
        Point3 high = hull[0];
        for (const Point3& point : hull) {
            for (std::size_t k = 0; k < 3; ++k) {
                low[k] = std::min(low[k], point[k]);
                high[k] = std::max(high[k], point[k]);
            }
        }
        const geometry::model::box<Corner> box(corner(low, -margin), corner(high, margin));
        std::vector<std::size_t> found;
        for (auto hit = tree_.qbegin(geometry::index::intersects(box));
             hit != tree_.qend() && found.size() < limit; ++hit) {
            found.push_back(hit->second);
        }
        return found;
    }

private:
    using Corner = geometry::model::point<double, 3, geometry::cs::cartesian>;
    using Entry = std::pair<Corner, std::size_t>;
    using Tree = geometry::index::rtree<Entry, geometry::index::linear<16>>;

    static Corner corner(const Point3& p, double shift) {
        return {p[0] + shift, p[1] + shift, p[2] + shift};
    }

    Tree tree_;
};

Vertices::Vertices(std::vector<Stroke>& strokes, double tolerance) : tolerance_(tolerance) {
    std::vector<Point3> ends;
    for (const Stroke& stroke : strokes) {
        ends.insert(ends.end(), {stroke.path.start(), stroke.path.end()});
    }
    // Each new vertex takes the free ends around it, so a crowded junction costs one query.
    const Index index(ends);
    constexpr std::size_t none = SIZE_MAX;
    std::vector<std::size_t> vertex_of(ends.size(), none);
    for (std::size_t i = 0; i < ends.size(); ++i) {
        if (vertex_of[i] != none) continue;
        for (const std::size_t end : index.around({&ends[i], 1}, tolerance)) {
            if (vertex_of[end] == none && distance(ends[end], ends[i]) <= tolerance) {
                vertex_of[end] = points_.size();
            }
        }
        points_.push_back(ends[i]);
    }
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        strokes[i].from = vertex_of[2 * i];
        strokes[i].to = vertex_of[2 * i + 1];
    }
    index_ = std::make_unique<Index>(points_);
}

Vertices::~Vertices() = default;

std::vector<std::size_t> Vertices::around(std::size_t vertex, double radius) const {
    const Point3& centre = points_[vertex];
    std::vector<std::size_t> found = index_->around({&centre, 1}, radius);
    std::erase_if(found, [&](std::size_t i) { return distance(points_[i], centre) > radius; });
    return found;
}

std::vector<std::size_t> Vertices::near(const Curve3& curve) const {
    // The box of a long curve may hold most of the drawing, so crowded boxes are halved.
    constexpr std::size_t crowd = 8;
    constexpr double shortest_share = 0x1p-40;
    std::vector<std::size_t> found;
    std::vector<Curve3> pending{Curve3(curve.points(), curve.weights())};
    while (!pending.empty()) {
        const Curve3 part = std::move(pending.back());
        pending.pop_back();
        const bool last = extent(part) <= tolerance_ || part.interval().length() <= shortest_share;
        const auto hits = index_->around(part.points(), tolerance_, last ? SIZE_MAX : crowd);
        if (last || hits.size() < crowd) {
            found.insert(found.end(), hits.begin(), hits.end());
        } else {
            auto [left, right] = split(part, part.interval().at(0.5));
            pending.push_back(std::move(left));
            pending.push_back(std::move(right));
        }
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

}  // namespace bezkit::detail
