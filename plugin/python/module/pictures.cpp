// Pictures: SVG for Jupyter, and the lines that bezkit/_plotting.py hands to Matplotlib.

#include "python/module/classes.hpp"
#include "python/module/conversions.hpp"
#include "python/module/sketch.hpp"
#include "python/module/unlocked.hpp"

namespace bezkit::python {
namespace {

using namespace py::literals;

std::vector<NamedPath> paths_to_draw(const AnyCurve& self) {
    return {{as_path(self)}};
}

std::span<const NamedPath> paths_to_draw(const PathInUnit& self) {
    return {static_cast<const NamedPath*>(&self), 1};
}

std::span<const NamedPath> paths_to_draw(const Document& self) {
    return self.paths;
}

template <class Self>
py::object svg_of(const Self& self) {
    std::string_view unit;
    if constexpr (requires { self.unit; }) unit = symbol(self.unit);
    const std::optional<std::string> svg = [&] {
        const Unlocked other_threads_may_run;
        return svg_sketch(paths_to_draw(self), unit);
    }();
    return svg ? py::object(to_str(*svg)) : py::none();
}

template <class Self>
py::object plot_on(const Self& self, const py::object& ax, const py::kwargs& style) {
    const auto paths = paths_to_draw(self);
    const std::vector<Point3> line = [&] {
        const Unlocked other_threads_may_run;
        return polyline_sketch(paths);
    }();
    const std::size_t dimension = has_only_plane_paths(paths) ? 2 : 3;
    const py::ssize_t count = std::ssize(line);
    py::array_t<double> points = new_points({&count, 1}, dimension);
    double* next = points.mutable_data();
    for (const Point3& point : line) next = std::copy_n(point.coordinates.begin(), dimension, next);
    return py::module_::import("bezkit._plotting").attr("draw")(points, ax, style);
}

template <class Self>
void def_pictures(py::class_<Self>& type) {
    type.def("_repr_svg_", svg_of<Self>,
             "Its picture for Jupyter, or None if it is empty or too large to show.");
    type.def("plot", plot_on<Self>, "ax"_a = py::none(),
             "plot(ax=None, **style)\n\n"
             "Draws it as one line on Matplotlib's axes, and returns those.\n\n"
             "Without `ax` it takes the current axes, or new 3D ones for curves in space. 2D axes "
             "show x and y. `style` goes to ax.plot, such as color='red' or label='rib'.");
}

}  // namespace

void bind_pictures(Classes& classes) {
    def_pictures(classes.curve);
    def_pictures(classes.path);
    def_pictures(classes.document);
}

}  // namespace bezkit::python
