// The methods that make curves of a curve, and paths of a path.

#include <bezkit/elevate.hpp>
#include <bezkit/hodograph.hpp>
#include <bezkit/split.hpp>

#include "python/module/classes.hpp"
#include "python/module/conversions.hpp"
#include "python/module/method.hpp"

namespace bezkit::python {
namespace {

/// How a result stands to its origin, which decides what a path keeps, as with the commands.
enum class Kinship { same_points, part, hodograph };

template <std::size_t Dim>
py::object derived(const AnyCurve& /*origin*/, Curve<Dim>&& curve, Kinship /*kinship*/) {
    return py::cast(AnyCurve{std::move(curve)});
}

template <std::size_t Dim>
py::object derived(const PathInUnit& origin, Path<Dim>&& path, Kinship kinship) {
    const bool on_origin = kinship != Kinship::hodograph;
    return py::cast(
        PathInUnit{{std::move(path), origin.name, on_origin ? origin.source : "hodograph",
                    on_origin ? origin.deviation : 0,
                    origin.closed && kinship == Kinship::same_points, origin.part},
                   origin.unit});
}

template <class Self, class Operation>
py::object edited(const Self& self, Kinship kinship, const Operation& operation) {
    return visit(self, [&](const auto& own) { return derived(self, operation(own), kinship); });
}

template <class Self, class Shape>
py::tuple parts_of(const Self& self, const Shape& shape, py::handle given) {
    const auto part = [&](Shape& own) { return derived(self, std::move(own), Kinship::part); };
    if (const std::optional<double> t = plain_number(given)) {
        Halves<Shape> halves = split(shape, *t);
        return py::make_tuple(part(halves.left), part(halves.right));
    }
    const Array t = array_argument(given, "t");
    if (t.ndim() > 1) throw InvalidArgument("t: needs a number, or a flat sequence of them");
    std::vector<Shape> parts = split_at(shape, numbers_in(t));
    py::tuple all(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) all[i] = part(parts[i]);
    return all;
}

template <class Self>
void def_editing(py::class_<Self>& type) {
    def_method(type, "split", {"t"},
               "The parts before and after t, or for several parameters all parts, in order.\n\n"
               "t lies strictly inside `interval`. Each part keeps its stretch of that, so "
               "part(t) is self(t).",
               [](const Self& self, const Passed& passed) {
                   return visit(self,
                                [&](const auto& own) { return parts_of(self, own, passed[0]); });
               });
    def_method(
        type, "trim", {"a", "b"},
        "The part from the parameter a to b, which become its `interval`.",
        [](const Self& self, const Passed& passed) {
            const Interval range{number_argument(passed[0], "a"), number_argument(passed[1], "b")};
            return edited(self, Kinship::part, [&](const auto& own) { return trim(own, range); });
        });
    def_method(type, "reverse", {}, "The same points run backwards, over the same interval.",
               [](const Self& self, const Passed& /*passed*/) {
                   return edited(self, Kinship::same_points,
                                 [](const auto& own) { return reverse(own); });
               });
    def_method(type, "elevate", {"by=1"},
               "The same point at every parameter, with a higher degree.",
               [](const Self& self, const Passed& passed) {
                   const int by = integer_argument(passed[0], "by", 1);
                   return edited(self, Kinship::same_points,
                                 [&](const auto& own) { return elevate(own, by); });
               });
    def_method(type, "hodograph", {},
               "The first derivative as a curve or path over the same interval.\n\n"
               "A polynomial segment loses a degree, and a rational one doubles it.",
               [](const Self& self, const Passed& /*passed*/) {
                   return edited(self, Kinship::hodograph,
                                 [](const auto& own) { return hodograph(own); });
               });
}

}  // namespace

void bind_editing(Classes& classes) {
    def_editing(classes.curve);
    def_editing(classes.path);
}

}  // namespace bezkit::python
