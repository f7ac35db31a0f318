#include <bezkit/intersect.hpp>

#include <fmt/format.h>

#include <map>

#include "intersect/stages.hpp"
#include "measure/box_tree.hpp"
#include "measure/control_box.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace detail::intersection {
namespace {

/// The smaller path gives the origin, so that it keeps its digits beside a far larger one.
Encounter encounter_of(const PathScale& a, const PathScale& b, bool with_itself, double tolerance) {
    const Point3& origin = (a.size <= b.size ? a : b).path->start();
    const double noise = std::max(a.noise, b.noise);
    const double size =
        std::max({a.size, b.size, noise, tolerance, std::numeric_limits<double>::min()});
    const double unit = std::ldexp(1.0, std::ilogb(size));
    const double local_noise = std::max(noise / unit, 256 * epsilon);
    const double local_tolerance = std::max(tolerance / unit, local_noise);
    return {{NormalisedPath(*a.path, origin, unit, local_tolerance),
             NormalisedPath(*b.path, origin, unit, local_tolerance)},
            with_itself,
            local_noise,
            local_tolerance};
}

/// Paths in space, with a box for each segment that reaches as far as a meeting can.
class Scene {
public:
    template <std::size_t Dim>
    Scene(std::span<const Path<Dim>> paths, double tolerance) {
        if (!(0 <= tolerance && tolerance < infinity)) {
            throw InvalidArgument(
                fmt::format("the tolerance {} is negative or not finite", tolerance));
        }
        if constexpr (Dim == 3) {
            for (const Path3& path : paths) add(path, tolerance);
        } else {
            for (const Path2& path : paths)
                lifted_.push_back(transform(path, with_dimension<3, 2>));
            for (const Path3& path : lifted_) add(path, tolerance);
        }
    }
    Scene(const Scene&) = delete;
    Scene& operator=(const Scene&) = delete;

    const PathScale& scale(std::size_t path) const { return scales_[path]; }
    const std::vector<BoxTree::Entry>& boxes() const { return boxes_; }

private:
    void add(const Path3& path, double tolerance) {
        const double margin = std::max(tolerance, scales_.emplace_back(path).noise);
        for (std::size_t i = 0; i < path.segments().size(); ++i) {
            const Box3 box = widened(control_box(path.segments()[i]), 1.5 * margin);
            boxes_.push_back({box, {scales_.size() - 1, i}});
        }
    }

    std::vector<Path3> lifted_;
    std::vector<PathScale> scales_;
    std::vector<BoxTree::Entry> boxes_;
};

/// For each pair of paths that may meet, the pairs of their segments that may.
std::map<Pair, std::vector<Pair>> candidates(const Scene& first, const Scene& second) {
    std::map<Pair, std::vector<Pair>> pairs;
    const auto add = [&](SegmentId a, SegmentId b) {
        if (&first != &second || a <= b) pairs[{a.path, b.path}].push_back({a.segment, b.segment});
    };
    if (first.boxes().size() == 1 && second.boxes().size() == 1) {
        add(first.boxes()[0].id, second.boxes()[0].id);
        return pairs;
    }
    const BoxTree tree(second.boxes());
    for (const auto& [box, id] : first.boxes()) {
        for (const BoxTree::Entry& other : tree.touching(box)) add(id, other.id);
    }
    return pairs;
}

template <std::size_t Dim>
std::vector<Intersection<Dim>> intersections(const Scene& first, const Scene& second,
                                             double tolerance) {
    std::vector<Intersection<Dim>> found;
    for (const auto& [paths, segments] : candidates(first, second)) {
        const bool with_itself = &first == &second && paths[0] == paths[1];
        const PathScale& a = first.scale(paths[0]);
        const PathScale& b = second.scale(paths[1]);
        const Encounter encounter = encounter_of(a, b, with_itself, tolerance);
        const std::vector<Meeting> meetings =
            encounter.is_loose()
                ? loose_meetings(encounter, encounter_of(a, b, with_itself, 0), segments)
                : exact_meetings(encounter, segments);
        const auto parameters = [&](Place place) {
            return std::array{encounter.paths[0].to_parameter(place[0]),
                              encounter.paths[1].to_parameter(place[1])};
        };
        for (const Meeting& meeting : meetings) {
            const Point3 point = encounter.paths[0].to_point(meeting.from[0], meeting.point);
            found.push_back({meeting.kind, parameters(meeting.from), parameters(meeting.to),
                             with_dimension<Dim>(point), paths});
        }
    }
    return found;
}

template <std::size_t Dim>
std::vector<Intersection<Dim>> between(std::span<const Path<Dim>> first,
                                       std::span<const Path<Dim>> second, double tolerance) {
    return intersections<Dim>(Scene(first, tolerance), Scene(second, tolerance), tolerance);
}

template <std::size_t Dim>
std::vector<Intersection<Dim>> among(std::span<const Path<Dim>> paths, double tolerance) {
    const Scene scene(paths, tolerance);
    return intersections<Dim>(scene, scene, tolerance);
}

}  // namespace
}  // namespace detail::intersection

template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const Path<Dim>& first, const Path<Dim>& second,
                                         double tolerance) {
    return detail::intersection::between<Dim>({&first, 1}, {&second, 1}, tolerance);
}

template <std::size_t Dim>
std::vector<Intersection<Dim>> self_intersections(const Path<Dim>& path, double tolerance) {
    return detail::intersection::among<Dim>({&path, 1}, tolerance);
}

template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const std::vector<Path<Dim>>& first,
                                         const std::vector<Path<Dim>>& second, double tolerance) {
    return detail::intersection::between<Dim>(first, second, tolerance);
}

template <std::size_t Dim>
std::vector<Intersection<Dim>> intersect(const std::vector<Path<Dim>>& paths, double tolerance) {
    return detail::intersection::among<Dim>(paths, tolerance);
}

template std::vector<Intersection<2>> intersect(const Path2&, const Path2&, double);
template std::vector<Intersection<3>> intersect(const Path3&, const Path3&, double);
template std::vector<Intersection<2>> self_intersections(const Path2&, double);
template std::vector<Intersection<3>> self_intersections(const Path3&, double);
template std::vector<Intersection<2>> intersect(const std::vector<Path2>&,
                                                const std::vector<Path2>&, double);
template std::vector<Intersection<3>> intersect(const std::vector<Path3>&,
                                                const std::vector<Path3>&, double);
template std::vector<Intersection<2>> intersect(const std::vector<Path2>&, double);
template std::vector<Intersection<3>> intersect(const std::vector<Path3>&, double);

}  // namespace bezkit
