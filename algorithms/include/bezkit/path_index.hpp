#pragma once

#include <bezkit/nearest.hpp>

#include <memory>

namespace bezkit {

namespace detail {
class BoxTree;
}

/// Paths with an R-tree of their segments, for nearest points in logarithmic time.
template <std::size_t Dim>
class PathIndex {
public:
    /// Throws InvalidArgument if there is no path.
    explicit PathIndex(std::vector<Path<Dim>> paths);

    const std::vector<Path<Dim>>& paths() const { return paths_; }

    struct Hit {
        std::size_t path;
        Nearest<Dim> place;
    };

    /// The nearest point of all. Of places that are equally near but for rounding, the first path's
    /// and then the least parameter's is given.
    Hit nearest(const Point<Dim>& target) const;

private:
    std::vector<Path<Dim>> paths_;
    std::shared_ptr<const detail::BoxTree> tree_;
};

extern template class PathIndex<2>;
extern template class PathIndex<3>;

}  // namespace bezkit
