#pragma once

#include "python/module/binding.hpp"

// What the classes Curve, Path and Document hold, and the parts in which they are bound.

namespace bezkit::python {

struct AnyCurve {
    std::variant<Curve2, Curve3> curve;
};

/// A path that is taken out of a document must not forget what its numbers mean.
struct PathInUnit : NamedPath {
    Unit unit;
};

template <class Work>
auto visit(const AnyCurve& self, const Work& work) {
    return std::visit(work, self.curve);
}

template <class Work>
auto visit(const PathInUnit& self, const Work& work) {
    return std::visit(work, self.path);
}

inline AnyPath as_path(const AnyCurve& self) {
    return visit(self, [](const auto& own) { return AnyPath(Path(own)); });
}

inline bool has_only_plane_paths(std::span<const NamedPath> paths) {
    return std::ranges::all_of(
        paths, [](const NamedPath& named) { return std::holds_alternative<Path2>(named.path); });
}

/// `get(i)` for an index, and a list of those for a slice, by Python's rules.
template <class Get>
py::object item_or_slice(py::handle key, std::size_t size, const char* noun, const Get& get) {
    const auto end = static_cast<py::ssize_t>(size);
    if (!py::isinstance<py::slice>(key)) {
        const py::ssize_t i = PyNumber_AsSsize_t(key.ptr(), PyExc_IndexError);
        if (i == -1 && PyErr_Occurred()) throw py::error_already_set();
        if (i < -end || i >= end) throw py::index_error(std::string(noun) + " index out of range");
        return py::cast(get(static_cast<std::size_t>(i < 0 ? i + end : i)));
    }
    py::list items;
    for (const py::handle i : py::module_::import("builtins").attr("range")(size)[key])
        items.append(get(i.cast<std::size_t>()));
    return items;
}

py::class_<AnyCurve> bind_curve(py::module_& module);
py::class_<PathInUnit> bind_path(py::module_& module);
py::class_<Document> bind_document(py::module_& module);

struct Classes {
    py::class_<AnyCurve> curve;
    py::class_<PathInUnit> path;
    py::class_<Document> document;
};

/// Calling, derivative and curvatures.
void bind_evaluating(Classes& classes);
/// split, trim, reverse, elevate and hodograph.
void bind_editing(Classes& classes);
/// length and bounds.
void bind_measuring(Classes& classes);
void bind_nearest(Classes& classes);
void bind_intersect(Classes& classes);
/// plot, and the pictures for Jupyter.
void bind_pictures(Classes& classes);

}  // namespace bezkit::python
