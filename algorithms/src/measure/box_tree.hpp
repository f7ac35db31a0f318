#pragma once

#include <bezkit/bounds.hpp>

#include <memory>

namespace bezkit::detail {

/// Which segment of which path.
struct SegmentId {
    std::size_t path;
    std::size_t segment;

    // NOLINTNEXTLINE(modernize-use-nullptr): it misreads the generated comparison with 0.
    friend auto operator<=>(const SegmentId&, const SegmentId&) = default;
};

/// An R-tree of segments' boxes. It keeps Boost.Geometry's headers in one file.
class BoxTree {
public:
    struct Entry {
        Box3 box;
        SegmentId id;
    };

    explicit BoxTree(const std::vector<Entry>& entries);
    BoxTree(const BoxTree&) = delete;
    BoxTree& operator=(const BoxTree&) = delete;
    ~BoxTree();

    /// In no particular order.
    std::vector<Entry> touching(const Box3& box) const;

    /// An entry whose box is nearest. The tree is not empty.
    SegmentId nearest(const Point3& point) const;

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

/// The box in space, with `margin` added on every side.
template <std::size_t Dim>
Box3 widened(const Box<Dim>& box, double margin) {
    const Point3 step{margin, margin, margin};
    return {with_dimension<3>(box.min) - step, with_dimension<3>(box.max) + step};
}

}  // namespace bezkit::detail
