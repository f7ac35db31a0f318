// Lengths and bounding boxes.

#include <bezkit/bounds.hpp>
#include <bezkit/length.hpp>

#include "python/module/classes.hpp"
#include "python/module/conversions.hpp"
#include "python/module/method.hpp"
#include "python/module/unlocked.hpp"

namespace bezkit::python {
namespace {

constexpr auto length_of = [](const auto& shape) { return arc_length(shape).length; };

template <std::size_t Dim>
py::tuple corners_of(const Box<Dim>& box) {
    return py::make_tuple(to_array(box.min), to_array(box.max));
}

double total_length(const Document& document) {
    const Unlocked other_threads_may_run;
    double total = 0;
    for (const NamedPath& named : document.paths) total += std::visit(length_of, named.path);
    return total;
}

template <std::size_t Dim>
Box<Dim> total_bounds(const Document& document) {
    if (document.paths.empty()) throw Undefined("a document without paths has no bounding box");
    const Unlocked other_threads_may_run;
    const auto box_of = [](const auto& path) {
        const auto box = bounds(path);
        return Box<Dim>{with_dimension<Dim>(box.min), with_dimension<Dim>(box.max)};
    };
    Box<Dim> total = std::visit(box_of, document.paths.front().path);
    for (const NamedPath& named : std::span(document.paths).subspan(1))
        total = unite(total, std::visit(box_of, named.path));
    return total;
}

template <class Self>
void def_measuring(py::class_<Self>& type) {
    def_method(type, "length", {},
               "The arc length, to 1e-10 of itself. Gaps between segments have no length.",
               [](const Self& self, const Passed& /*passed*/) {
                   return py::float_(visit(self, length_of));
               });
    def_method(type, "bounds", {},
               "The corners (min, max) of the tight bounding box, which is never too small.",
               [](const Self& self, const Passed& /*passed*/) {
                   return visit(self, [](const auto& own) { return corners_of(bounds(own)); });
               });
}

}  // namespace

void bind_measuring(Classes& classes) {
    def_measuring(classes.curve);
    def_measuring(classes.path);
    def_method(classes.document, "length", {}, "The sum of its paths' arc lengths.",
               [](const Document& self, const Passed& /*passed*/) {
                   return py::float_(total_length(self));
               });
    def_method(classes.document, "bounds", {},
               "The corners (min, max) of the tight bounding box of all paths.\n\n"
               "Beside paths in space, plane ones lie at z = 0. Raises Undefined without a path.",
               [](const Document& self, const Passed& /*passed*/) {
                   return has_only_plane_paths(self.paths) ? corners_of(total_bounds<2>(self))
                                                           : corners_of(total_bounds<3>(self));
               });
}

}  // namespace bezkit::python
