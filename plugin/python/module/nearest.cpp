// Nearest points, to one point or to an array of them.

#include <bezkit/path_index.hpp>

#include <fmt/format.h>

#include <map>

#include "python/module/classes.hpp"
#include "python/module/conversions.hpp"
#include "python/module/method.hpp"
#include "python/module/unlocked.hpp"

namespace bezkit::python {
namespace {

/// From this many segments and as many points on, an index repays the time to build it.
constexpr std::size_t worth_an_index = 32;

ResultType nearest_type;
ResultType nearest_of_paths_type;

/// The argument `points`: coordinates along the last axis, where a missing z is 0.
class Targets {
public:
    explicit Targets(py::handle given) {
        if (read_plain_point(given)) return;
        const Array& array = array_.emplace(array_argument(given, "points"));
        width_ = array.ndim() == 0 ? 0 : static_cast<std::size_t>(extents_of(array).back());
        if (width_ != 2 && width_ != 3) {
            throw InvalidArgument(
                "points: needs 2 or 3 coordinates, or rows of them, and not the shape " +
                std::string(py::str(array.attr("shape"))));
        }
    }

    /// Empty for a single point.
    Extents extents() const {
        return array_ ? extents_of(*array_).first(extents_of(*array_).size() - 1) : Extents();
    }

    std::size_t size() const { return array_ ? numbers_in(*array_).size() / width_ : 1; }

    Point3 operator[](std::size_t i) const {
        Point3 point = plain_;
        if (array_) std::copy_n(array_->data() + i * width_, width_, point.coordinates.begin());
        if (std::ranges::all_of(point.coordinates, [](double x) { return std::isfinite(x); }))
            return point;
        throw InvalidArgument(extents().empty() ? "points: the point is not finite"
                                                : fmt::format("points: point {} is not finite", i));
    }

private:
    /// NumPy needs longer to convert a short list than the search takes.
    bool read_plain_point(py::handle given) {
        if (!PyTuple_CheckExact(given.ptr()) && !PyList_CheckExact(given.ptr())) return false;
        const auto size = static_cast<std::size_t>(PySequence_Fast_GET_SIZE(given.ptr()));
        if (size != 2 && size != 3) return false;
        Point3 point{};
        for (std::size_t k = 0; k < size; ++k) {
            const auto number = plain_number(PySequence_Fast_ITEMS(given.ptr())[k]);
            if (!number) return false;
            point[k] = *number;
        }
        plain_ = point;
        return true;
    }

    Point3 plain_{};
    std::optional<Array> array_;
    std::size_t width_ = 0;
};

template <std::size_t Dim>
using PathHit = typename PathIndex<Dim>::Hit;

template <std::size_t Dim>
PathHit<Dim> hit_on(const PathIndex<Dim>& index, const Point<Dim>& target) {
    return index.nearest(target);
}

template <class Shape, std::size_t Dim>
PathHit<Dim> hit_on(const Shape& shape, const Point<Dim>& target) {
    return {0, nearest(shape, target)};
}

py::object nearest_result(const py::tuple& fields, const py::object& path) {
    if (!path) return nearest_type(fields);
    static const py::handle attribute = PyUnicode_InternFromString("path");
    py::object result = nearest_of_paths_type(fields);
    py::setattr(result, attribute, path);
    return result;
}

/// `searched` is a curve, a path or an index. One in the plane lies at z = 0.
template <template <std::size_t> class Searched, std::size_t Dim>
py::object nearest_on(const Searched<Dim>& searched, const Targets& targets, bool with_path) {
    const auto search = [&](std::size_t i) {
        const Point3 target = targets[i];
        PathHit<Dim> hit = hit_on(searched, with_dimension<Dim>(target));
        if (Dim == 2 && target[2] != 0)
            hit.place.distance = std::hypot(hit.place.distance, target[2]);
        if (!std::isfinite(hit.place.distance))
            throw Undefined("the distance is too large for a double");
        return hit;
    };
    const Extents extents = targets.extents();
    if (extents.empty()) {
        const auto [path, place] = search(0);
        return nearest_result(py::make_tuple(place.t, to_array(place.point), place.distance),
                              with_path ? py::cast(path) : py::object());
    }
    py::array_t<double> t = new_array(extents);
    py::array_t<double> points = new_points(extents, Dim);
    py::array_t<double> distances = new_array(extents);
    std::optional<py::array_t<py::ssize_t>> paths;
    if (with_path) paths.emplace(std::vector(extents.begin(), extents.end()));
    {
        const Unlocked other_threads_may_run;
        for (std::size_t i = 0, count = targets.size(); i < count; ++i) {
            const auto [path, place] = search(i);
            t.mutable_data()[i] = place.t;
            std::ranges::copy(place.point.coordinates, points.mutable_data() + i * Dim);
            distances.mutable_data()[i] = place.distance;
            if (paths) paths->mutable_data()[i] = static_cast<py::ssize_t>(path);
        }
    }
    return nearest_result(py::make_tuple(t, points, distances), paths ? *paths : py::object());
}

template <std::size_t Dim>
py::object nearest_on_shape(const Curve<Dim>& curve, const Targets& targets) {
    return nearest_on(curve, targets, false);
}

template <std::size_t Dim>
py::object nearest_on_shape(const Path<Dim>& path, const Targets& targets) {
    if (std::min(path.segments().size(), targets.size()) < worth_an_index)
        return nearest_on(path, targets, false);
    return nearest_on(PathIndex<Dim>({path}), targets, false);
}

using AnyIndex = std::variant<PathIndex<2>, PathIndex<3>>;

template <std::size_t Dim>
AnyIndex make_index(const Document& document) {
    const Unlocked other_threads_may_run;
    std::vector<Path<Dim>> paths;
    paths.reserve(document.paths.size());
    for (const NamedPath& named : document.paths) {
        if constexpr (Dim == 2) {
            paths.push_back(std::get<Path2>(named.path));
        } else {
            paths.push_back(in_space(named.path));
        }
    }
    return PathIndex<Dim>(std::move(paths));
}

/// Built on first use and kept while the document lives, so that a loop over points is quick too.
const AnyIndex& index_of(const Document& document) {
    if (document.paths.empty()) throw Undefined("a document without paths has no nearest point");
    // Python's lock guards it, and a thread may still be searching when the program ends.
    static auto& indices = *new std::map<const Document*, AnyIndex>;
    if (const auto known = indices.find(&document); known != indices.end()) return known->second;
    AnyIndex index =
        has_only_plane_paths(document.paths) ? make_index<2>(document) : make_index<3>(document);
    const py::cpp_function forget([key = &document](py::handle reference) {
        indices.erase(key);
        reference.dec_ref();
    });
    py::weakref(py::cast(&document, py::return_value_policy::reference), forget).release();
    return indices.try_emplace(&document, std::move(index)).first->second;
}

constexpr const char* nearest_doc =
    "The nearest place to a point, or to each row of an array, as (t, point, distance).\n\n"
    "It is the global minimum, ends included; of equally near places, the first. A missing z is "
    "0, for the points and for plane curves.";

template <class Self>
void def_nearest(py::class_<Self>& type) {
    def_method(
        type, "nearest", {"points"}, nearest_doc, [](const Self& self, const Passed& passed) {
            const Targets targets(passed[0]);
            return visit(self, [&](const auto& own) { return nearest_on_shape(own, targets); });
        });
}

}  // namespace

void bind_nearest(Classes& classes) {
    nearest_type = ResultType("Nearest");
    nearest_of_paths_type = ResultType("NearestOfPaths");
    def_nearest(classes.curve);
    def_nearest(classes.path);
    def_method(
        classes.document, "nearest", {"points"},
        std::string(nearest_doc) +
            "\n\nThe result's attribute `path` has the index of the path. The first call "
            "builds a spatial index, which later ones reuse. Raises Undefined without a path.",
        [](const Document& self, const Passed& passed) {
            const Targets targets(passed[0]);
            return std::visit([&](const auto& index) { return nearest_on(index, targets, true); },
                              index_of(self));
        });
}

}  // namespace bezkit::python
