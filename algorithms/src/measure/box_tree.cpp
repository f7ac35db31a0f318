#include "measure/box_tree.hpp"

// Boost.Geometry 1.74 includes headers that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace bezkit::detail {
namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 3, geometry::cs::cartesian>;
using TreeBox = geometry::model::box<Corner>;
using Leaf = std::pair<TreeBox, std::size_t>;

Corner to_corner(const Point3& point) {
    return {point[0], point[1], point[2]};
}

TreeBox to_tree_box(const Box3& box) {
    return {to_corner(box.min), to_corner(box.max)};
}

}  // namespace

struct BoxTree::Tree {
    std::vector<Entry> entries;
    geometry::index::rtree<Leaf, geometry::index::linear<8>> leaves;
};

BoxTree::BoxTree(const std::vector<Entry>& entries) {
    std::vector<Leaf> leaves;
    leaves.reserve(entries.size());
    for (const Entry& entry : entries) leaves.emplace_back(to_tree_box(entry.box), leaves.size());
    // Given all at once, they are packed, which gives the best tree.
    tree_ = std::make_unique<Tree>(Tree{entries, {leaves.begin(), leaves.end()}});
}

BoxTree::~BoxTree() = default;

std::vector<BoxTree::Entry> BoxTree::touching(const Box3& box) const {
    std::vector<Leaf> leaves;
    tree_->leaves.query(geometry::index::intersects(to_tree_box(box)), std::back_inserter(leaves));
    std::vector<Entry> found;
    found.reserve(leaves.size());
    for (const Leaf& leaf : leaves) found.push_back(tree_->entries[leaf.second]);
    return found;
}

SegmentId BoxTree::nearest(const Point3& point) const {
    Leaf leaf{};
    tree_->leaves.query(geometry::index::nearest(to_corner(point), 1), &leaf);
    return tree_->entries[leaf.second].id;
}

}  // namespace bezkit::detail
