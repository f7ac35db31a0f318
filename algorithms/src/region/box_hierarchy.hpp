#pragma once

#include <bezkit/bounds.hpp>

#include <algorithm>
#include <vector>

namespace bezkit::detail {

/// Plane boxes in a binary tree, halved at the median. It is built anew for each pass over a mesh,
/// and lists all pairs that meet in one descent, for which BoxTree would take a query for each box.
class BoxHierarchy {
public:
    BoxHierarchy() = default;

    explicit BoxHierarchy(const std::vector<Box2>& boxes) {
        leaves_.reserve(boxes.size());
        for (const Box2& box : boxes) leaves_.push_back({box, leaves_.size()});
        if (!boxes.empty()) build(0, boxes.size());
    }

    /// Of all boxes. There is at least one.
    const Box2& bounds() const { return nodes_.front().box; }

    /// Calls `visit(i)` for each box that meets this one.
    template <class Visit>
    void for_each_meeting(const Box2& box, const Visit& visit) const {
        if (!nodes_.empty()) meeting(0, box, visit);
    }

    /// Calls `visit(i, j)` once for each two boxes that meet.
    template <class Visit>
    void for_each_pair(const Visit& visit) const {
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            const Node& node = nodes_[i];
            if (node.second != 0) {
                across(i + 1, node.second, visit);
                continue;
            }
            for (std::size_t k = node.begin; k < node.end; ++k) among(k, k + 1, node.end, visit);
        }
    }

private:
    struct Leaf {
        Box2 box;
        std::size_t index;
    };

    /// Its first child follows it. `second` is 0 if it has none.
    struct Node {
        Box2 box;
        std::size_t begin;
        std::size_t end;
        std::size_t second;
    };

    static bool meet(const Box2& a, const Box2& b) {
        return std::max(std::max(a.min[0] - b.max[0], b.min[0] - a.max[0]),
                        std::max(a.min[1] - b.max[1], b.min[1] - a.max[1])) <= 0;
    }

    void build(std::size_t begin, std::size_t end) {
        constexpr std::size_t bucket = 8;
        Box2 box = leaves_[begin].box;
        for (std::size_t k = begin; k < end; ++k) box = unite(box, leaves_[k].box);
        const std::size_t own = nodes_.size();
        nodes_.push_back({box, begin, end, 0});
        if (end - begin <= bucket) return;
        const Point2 size = box.max - box.min;
        const std::size_t axis = size[1] > size[0] ? 1 : 0;
        const std::size_t middle = (begin + end) / 2;
        std::nth_element(leaves_.data() + begin, leaves_.data() + middle, leaves_.data() + end,
                         [axis](const Leaf& a, const Leaf& b) {
                             return a.box.min[axis] + a.box.max[axis] <
                                    b.box.min[axis] + b.box.max[axis];
                         });
        build(begin, middle);
        nodes_[own].second = nodes_.size();
        build(middle, end);
    }

    template <class Visit>
    void meeting(std::size_t index, const Box2& box, const Visit& visit) const {
        const Node& node = nodes_[index];
        if (!meet(node.box, box)) return;
        if (node.second != 0) {
            meeting(index + 1, box, visit);
            meeting(node.second, box, visit);
            return;
        }
        for (std::size_t k = node.begin; k < node.end; ++k) {
            if (meet(leaves_[k].box, box)) visit(leaves_[k].index);
        }
    }

    template <class Visit>
    void among(std::size_t leaf, std::size_t begin, std::size_t end, const Visit& visit) const {
        for (std::size_t k = begin; k < end; ++k) {
            if (meet(leaves_[leaf].box, leaves_[k].box))
                visit(leaves_[leaf].index, leaves_[k].index);
        }
    }

    template <class Visit>
    void across(std::size_t first, std::size_t second, const Visit& visit) const {
        const Node& a = nodes_[first];
        const Node& b = nodes_[second];
        if (!meet(a.box, b.box)) return;
        if (a.second != 0 && (b.second == 0 || a.end - a.begin >= b.end - b.begin)) {
            across(first + 1, second, visit);
            across(a.second, second, visit);
        } else if (b.second != 0) {
            across(first, second + 1, visit);
            across(first, b.second, visit);
        } else {
            for (std::size_t k = a.begin; k < a.end; ++k) {
                if (meet(leaves_[k].box, b.box)) among(k, b.begin, b.end, visit);
            }
        }
    }

    std::vector<Leaf> leaves_;
    std::vector<Node> nodes_;
};

inline Box2 padded(const Box2& box, double margin) {
    return {box.min - Point2{margin, margin}, box.max + Point2{margin, margin}};
}

}  // namespace bezkit::detail
