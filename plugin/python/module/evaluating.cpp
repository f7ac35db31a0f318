// Points, derivatives and curvatures, at one parameter or at an array of them.

#include <bezkit/batch.hpp>
#include <bezkit/evaluate.hpp>

#include <fmt/format.h>

#include "python/module/classes.hpp"
#include "python/module/conversions.hpp"
#include "python/module/method.hpp"
#include "python/module/unlocked.hpp"

namespace bezkit::python {
namespace {

/// Room for a point at each `t`, with each coordinate contiguous, as the SIMD loops write them.
py::array_t<double> room_for_points(const Array& t, py::ssize_t dimension, py::handle out) {
    bezkit::detail::SmallVector<py::ssize_t> shape(t.shape(), t.shape() + t.ndim());
    bezkit::detail::SmallVector<py::ssize_t> strides(shape.size() + 1, sizeof(double));
    for (std::size_t i = shape.size(); i > 1; --i) strides[i - 2] = strides[i - 1] * shape[i - 1];
    shape.push_back(dimension);
    strides.back() *= t.size();
    if (!has_value(out)) return new_array({shape.data(), shape.size()}, strides.data());
    if (py::isinstance<py::array_t<double, py::array::f_style>>(out) && t.ndim() == 1) {
        auto given = py::reinterpret_borrow<py::array_t<double>>(out);
        const bool apart =
            given.data() >= t.data() + t.size() || given.data() + given.size() <= t.data();
        if (apart && std::ranges::equal(shape, extents_of(given))) return given;
    }
    throw InvalidArgument(
        "out: needs the shape (len(t), dimension), float64 and order 'F', and "
        "must not overlap t");
}

template <class Shape>
void fill_columns(const Shape& shape, std::span<const double> t, double* first) {
    const auto column = [&](int axis) { return std::span(first + axis * t.size(), t.size()); };
    if constexpr (Shape::dimension == 2) {
        evaluate(shape, t, column(0), column(1));
    } else {
        evaluate(shape, t, column(0), column(1), column(2));
    }
}

template <class Shape>
py::array_t<double> points_at(const Shape& shape, py::handle given, py::handle out) {
    if (const std::optional<double> t = plain_number(given); t && !has_value(out)) {
        // The same loop as for an array gives the same last digits.
        Point<Shape::dimension> point{};
        fill_columns(shape, {&*t, 1}, point.coordinates.data());
        return to_array(point);
    }
    const Array t = array_argument(given, "t");
    py::array_t<double> points = room_for_points(t, Shape::dimension, out);
    double* const first = points.mutable_data();
    const Unlocked other_threads_may_run;
    fill_columns(shape, numbers_in(t), first);
    return points;
}

template <class Shape>
py::array_t<double> derivatives_at(const Shape& shape, py::handle given, int order) {
    if (const auto t = plain_number(given)) return to_array(derivatives(shape, *t, order).back());
    const Array t = array_argument(given, "t");
    py::array_t<double> vectors = new_points(extents_of(t), Shape::dimension);
    double* next = vectors.mutable_data();
    const Unlocked other_threads_may_run;
    for (const double own : numbers_in(t))
        next = std::ranges::copy(derivatives(shape, own, order).back().coordinates, next).out;
    return vectors;
}

py::array_t<double> curvatures_at(const AnyCurve& self, const Array& t) {
    py::array_t<double> result = new_array(extents_of(t));
    const std::span<double> values(result.mutable_data(), numbers_in(t).size());
    const Unlocked other_threads_may_run;
    visit(self, [&](const auto& curve) { curvatures(curve, numbers_in(t), values); });
    return result;
}

template <class Self>
void def_evaluating(py::class_<Self>& type) {
    def_method(
        type, "__call__", {"t", "out=None"},
        "The point at t, or for an array the points, along a new last axis.\n\n"
        "`out` takes them instead of a new array: numpy.empty((len(t), dimension), order='F').",
        [](const Self& self, const Passed& passed) {
            return visit(self,
                         [&](const auto& own) { return points_at(own, passed[0], passed[1]); });
        });
    def_method(type, "derivative", {"t", "order=1"},
               "The derivative at t, or for an array the derivatives, along a new last axis.\n\n"
               "It is with respect to t, which runs over `interval`. At a joint it is the later "
               "segment's.",
               [](const Self& self, const Passed& passed) {
                   const int order = integer_argument(passed[1], "order", 1);
                   return visit(self, [&](const auto& own) {
                       return derivatives_at(own, passed[0], order);
                   });
               });
}

const AnyPath& only_path(const Document& document) {
    if (document.paths.size() == 1) return document.paths.front().path;
    throw InvalidArgument(fmt::format(
        "only a document of one path can be called, and this one has {}{}", document.paths.size(),
        document.paths.empty() ? "" : ": pick one, as in document[0](t)"));
}

}  // namespace

void bind_evaluating(Classes& classes) {
    def_evaluating(classes.curve);
    def_evaluating(classes.path);
    def_method(classes.curve, "curvatures", {"t"},
               "The curvature at each t: signed in the plane, and infinite where unbounded.",
               [](const AnyCurve& self, const Passed& passed) {
                   return curvatures_at(self, array_argument(passed[0], "t"));
               });
    def_method(classes.document, "__call__", {"t", "out=None"},
               "Calls its only path. Raises InvalidArgument if it has none or several.",
               [](const Document& self, const Passed& passed) {
                   return std::visit(
                       [&](const auto& own) { return points_at(own, passed[0], passed[1]); },
                       only_path(self));
               });
}

}  // namespace bezkit::python
