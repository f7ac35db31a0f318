// The nearest point of many paths: an R-tree of the segments' boxes picks the few that can hold it,
// and each of those is searched once.

#include <bezkit/path_index.hpp>

#include "measure/box_tree.hpp"
#include "measure/control_box.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {

template <std::size_t Dim>
PathIndex<Dim>::PathIndex(std::vector<Path<Dim>> paths) : paths_(std::move(paths)) {
    if (paths_.empty()) throw InvalidArgument("there is no path to search");
    std::vector<detail::BoxTree::Entry> entries;
    for (std::size_t i = 0; i < paths_.size(); ++i) {
        for (std::size_t k = 0; k < paths_[i].segments().size(); ++k) {
            entries.push_back({detail::widened(bounds(paths_[i].segments()[k]), 0), {i, k}});
        }
    }
    tree_ = std::make_shared<const detail::BoxTree>(entries);
}

// The segment with the nearest box sets a radius, and only boxes within that can do better.
template <std::size_t Dim>
typename PathIndex<Dim>::Hit PathIndex<Dim>::nearest(const Point<Dim>& target) const {
    if (!detail::is_finite(target)) throw InvalidArgument("the point is not finite");
    const auto hit = [&](detail::SegmentId id) {
        return Hit{id.path, bezkit::nearest(paths_[id.path].segments()[id.segment], target)};
    };
    const Point3 in_space = with_dimension<3>(target);
    Hit best = hit(tree_->nearest(in_space));
    const double noise = 8 * detail::epsilon * (detail::max_norm(target) + best.place.distance);
    const Box3 reach = detail::widened<3>({in_space, in_space}, best.place.distance + noise);
    for (const auto& [box, id] : tree_->touching(reach)) {
        if (detail::distance_to_box(in_space, box) > best.place.distance + noise) continue;
        const Hit other = hit(id);
        const bool earlier =
            std::pair(other.path, other.place.t) < std::pair(best.path, best.place.t);
        if (other.place.distance < best.place.distance + (earlier ? noise : -noise)) best = other;
    }
    return best;
}

template class PathIndex<2>;
template class PathIndex<3>;

}  // namespace bezkit
