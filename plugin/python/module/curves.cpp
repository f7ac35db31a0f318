// Curves, paths and documents as immutable Python objects.

#include <bezkit/batch.hpp>

#include <fmt/format.h>
#include <pybind11/stl.h>

#include "commands/shapes.hpp"
#include "python/module/binding.hpp"

namespace bezkit::python {
namespace {

using namespace py::literals;
using Ends = std::pair<double, double>;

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

template <std::size_t Dim>
AnyCurve curve_of(const Array& rows, std::span<const double> weights, Interval interval) {
    std::vector<Point<Dim>> points(rows.shape(0));
    for (std::size_t i = 0; i < points.size(); ++i) {
        std::copy_n(rows.data() + i * Dim, Dim, points[i].coordinates.begin());
    }
    return {Curve<Dim>(points, weights, interval)};
}

AnyCurve make_curve(const Array& points, const std::optional<std::vector<double>>& weights,
                    Ends ends) {
    if (points.ndim() != 2 || points.shape(1) < 2 || points.shape(1) > 3) {
        throw InvalidCurve("the points must be rows of two or three coordinates");
    }
    return (points.shape(1) == 2 ? curve_of<2>
                                 : curve_of<3>)(points, weights.value_or(std::vector<double>{}),
                                                {ends.first, ends.second});
}

template <std::size_t Dim>
AnyPath path_of(const std::vector<AnyCurve>& curves) {
    std::vector<Curve<Dim>> segments;
    bool numbered = false;
    for (const AnyCurve& any : curves) {
        const auto* segment = std::get_if<Curve<Dim>>(&any.curve);
        if (segment == nullptr) throw InvalidCurve("a path cannot mix plane and space segments");
        numbered = numbered || segment->interval() != Interval{};
        segments.push_back(*segment);
    }
    return numbered ? Path<Dim>(std::move(segments)) : Path<Dim>::chain(std::move(segments));
}

AnyPath make_path(const std::vector<AnyCurve>& curves) {
    if (curves.empty()) throw InvalidCurve("a path needs a segment");
    return curves.front().curve.index() == 0 ? path_of<2>(curves) : path_of<3>(curves);
}

/// Without `unit`, the first item that has one sets it. Bare curves are taken to be in that unit.
Document make_document(const py::object& curves, const std::optional<std::string>& unit) {
    const bool single = py::isinstance<Document>(curves) || !py::isinstance<py::iterable>(curves);
    const py::tuple items = single ? py::make_tuple(curves) : py::tuple(curves);
    py::object name = py::cast(unit);
    for (const py::handle item : items) {
        if (name.is_none()) name = py::getattr(item, "unit", name);
    }
    Document all{.paths = {}};
    if (!name.is_none()) all.unit = parse_unit(std::string(py::str(name)));
    for (const py::handle item : items) {
        if (py::isinstance<AnyCurve>(item)) {
            all.paths.push_back({make_path({item.cast<AnyCurve>()}), "", "bezier"});
        } else if (py::isinstance<PathInUnit>(item)) {
            const auto& path = item.cast<const PathInUnit&>();
            commands::detail::append(all, in_unit({{path}, {}, path.unit}, all.unit));
        } else if (py::isinstance<Document>(item)) {
            commands::detail::append(all, in_unit(item.cast<Document>(), all.unit));
        } else {
            throw py::type_error(fmt::format("a Curve, a Path or a Document is needed, not {}",
                                             Py_TYPE(item.ptr())->tp_name));
        }
    }
    return all;
}

/// Room for a point at each `t`, with each coordinate contiguous, as the SIMD loops write them.
py::array_t<double> room_for_points(const Array& t, py::ssize_t dimension, const py::object& out) {
    std::vector<py::ssize_t> shape(t.shape(), t.shape() + t.ndim());
    std::vector<py::ssize_t> strides(shape.size() + 1, sizeof(double));
    for (std::size_t i = shape.size(); i > 1; --i) strides[i - 2] = strides[i - 1] * shape[i - 1];
    shape.push_back(dimension);
    strides.back() *= t.size();
    if (out.is_none()) return {shape, strides};
    if (py::isinstance<py::array_t<double, py::array::f_style>>(out) && t.ndim() == 1) {
        auto given = py::reinterpret_borrow<py::array_t<double>>(out);
        const bool apart =
            given.data() >= t.data() + t.size() || given.data() + given.size() <= t.data();
        if (apart && std::ranges::equal(shape, std::span(given.shape(), given.ndim())))
            return given;
    }
    throw InvalidArgument(
        "out: needs the shape (len(t), dimension), float64 and order 'F', and "
        "must not overlap t");
}

template <class Shape>
py::array_t<double> points_at(const Shape& shape, const Array& t, const py::object& out) {
    py::array_t<double> points = room_for_points(t, Shape::dimension, out);
    const std::span<const double> parameters(t.data(), t.size());
    const auto column = [first = points.mutable_data(), size = parameters.size()](int axis) {
        return std::span(first + axis * size, size);
    };
    const py::gil_scoped_release other_threads_may_run;
    if constexpr (Shape::dimension == 2) {
        evaluate(shape, parameters, column(0), column(1));
    } else {
        evaluate(shape, parameters, column(0), column(1), column(2));
    }
    return points;
}

Array curvatures_at(const AnyCurve& self, const Array& t) {
    Array result(std::vector<py::ssize_t>(t.shape(), t.shape() + t.ndim()));
    const std::span<const double> parameters(t.data(), t.size());
    const std::span<double> values(result.mutable_data(), parameters.size());
    const py::gil_scoped_release other_threads_may_run;
    visit(self, [&](const auto& curve) { curvatures(curve, parameters, values); });
    return result;
}

/// Read-only, because writing to the copy would look like changing the curve.
Array read_only(Array array) {
    array.attr("setflags")("write"_a = false);
    return array;
}

/// Adds a property that `get` reads from the curve or path of either dimension.
template <class Self, class Get>
void def_property(py::class_<Self>& type, const char* name, Get get, const char* doc) {
    type.def_property_readonly(
        name, [get](const Self& self) { return visit(self, get); }, doc);
}

template <class Self>
void def_geometry(py::class_<Self>& type) {
    def_property(
        type, "degree", [](const auto& own) { return own.degree(); }, "The (highest) degree.");
    def_property(
        type, "dimension", [](const auto& own) { return own.dimension; }, "2 or 3.");
    def_property(
        type, "rational", [](const auto& own) { return own.is_rational(); },
        "Whether weights differ.");
    def_property(
        type, "interval",
        [](const auto& own) { return Ends(own.interval().start, own.interval().end); },
        "The parameter at the start and at the end.");
    type.def(
        "__call__",
        [](const Self& self, const Array& t, const py::object& out) {
            return visit(self, [&](const auto& own) { return points_at(own, t, out); });
        },
        "t"_a, "out"_a = py::none(),
        "The point at t, or for an array the points, along a new last axis.\n\n"
        "`out` takes them instead of a new array: numpy.empty((len(t), dimension), order='F').");
}

void bind_curve(py::module_& module) {
    py::class_<AnyCurve> type(module, "Curve",
                              "Curve(points, weights=None, interval=(0, 1))\n\n"
                              "A Bézier curve in the plane or in space, polynomial or rational.");
    type.def(
        py::init([](const py::object& points, const std::optional<std::vector<double>>& weights,
                    Ends interval) { return make_curve(points, weights, interval); }),
        "points"_a, "weights"_a = py::none(), "interval"_a = Ends(0, 1));
    def_geometry(type);
    def_property(
        type, "points",
        [](const auto& own) {
            return read_only(
                Array({own.points().size(), own.dimension}, &own.start().coordinates[0]));
        },
        "The control points, a row each.");
    def_property(
        type, "weights",
        [](const auto& own) {
            Array weights(own.degree() + 1);
            for (int i = 0; i <= own.degree(); ++i) weights.mutable_at(i) = own.weight(i);
            return read_only(weights);
        },
        "A weight for each control point; all 1 for a polynomial curve.");
    type.def("curvatures", curvatures_at, "t"_a,
             "The curvature at each t: signed in the plane, and infinite where unbounded.");
    type.def(
        "__eq__", [](const AnyCurve& a, const AnyCurve& b) { return a.curve == b.curve; },
        py::is_operator());
    type.def("__reduce__", [](const py::object& self) {
        return py::make_tuple(
            py::type::of(self),
            py::make_tuple(self.attr("points"), self.attr("weights"), self.attr("interval")));
    });
    type.def("__repr__", [](const py::object& self) {
        const bool rational = self.attr("rational").cast<bool>();
        return "Curve({}, {}, {})"_s.format(
            self.attr("points").attr("tolist")(),
            rational ? self.attr("weights").attr("tolist")() : py::none(), self.attr("interval"));
    });
}

void bind_path(py::module_& module) {
    py::class_<PathInUnit> type(
        module, "Path",
        "Path(segments, name='', source='bezier', deviation=0, closed=False, unit='mm')\n\n"
        "A chain of curves whose intervals follow one another. If all are over [0, 1], segment i "
        "gets [i, i + 1].");
    type.def(py::init([](const std::vector<AnyCurve>& segments, const std::string& name,
                         const std::string& source, double deviation, bool closed,
                         const std::string& unit) {
                 if (!std::isfinite(deviation) || deviation < 0) {
                     throw InvalidArgument("deviation: must be finite and not negative");
                 }
                 return PathInUnit{{make_path(segments), name, source, deviation, closed},
                                   parse_unit(unit)};
             }),
             "segments"_a, "name"_a = "", "source"_a = "bezier", "deviation"_a = 0.0,
             "closed"_a = false, "unit"_a = "mm");
    def_geometry(type);
    def_property(
        type, "segments",
        [](const auto& own) {
            py::list segments;
            for (const auto& segment : own.segments()) segments.append(AnyCurve{segment});
            return segments;
        },
        "Its curves, in order.");
    type.def_readonly("name", &NamedPath::name, "Such as 'bracket/edge 7'.");
    type.def_readonly("source", &NamedPath::source, "The kind of curve that it came from.");
    type.def_readonly("deviation", &NamedPath::deviation,
                      "A bound on its distance from that curve: 0 if it is exact.");
    type.def_property_readonly("closed", &NamedPath::is_closed, "Whether it ends at its start.");
    type.def_property_readonly(
        "unit", [](const PathInUnit& self) { return symbol(self.unit); }, "Of its coordinates.");
    type.def(
        "__eq__",
        [](const PathInUnit& a, const PathInUnit& b) {
            return a.path == b.path && a.unit == b.unit;
        },
        py::is_operator());
    type.def("__reduce__", [](const py::object& self) {
        const auto& own = self.cast<const PathInUnit&>();
        return py::make_tuple(py::type::of(self),
                              py::make_tuple(self.attr("segments"), own.name, own.source,
                                             own.deviation, own.closed, symbol(own.unit)));
    });
    type.def("__repr__", [](const py::object& self) {
        return "<Path {0.name!r}: degree {0.degree}, {1} segment(s) over {0.interval}>"_s.format(
            self, py::len(self.attr("segments")));
    });
}

py::object item(const Document& self, const py::object& key) {
    // A range knows Python's rules for negative indices and slices.
    const py::object picked = py::module_::import("builtins").attr("range")(self.paths.size())[key];
    const auto path = [&](py::handle i) {
        return PathInUnit{self.paths[i.cast<std::size_t>()], self.unit};
    };
    if (py::isinstance<py::int_>(picked)) return py::cast(path(picked));
    py::list paths;
    for (const py::handle i : picked) paths.append(path(i));
    return paths;
}

void bind_document(py::module_& module) {
    py::class_<Document> type(
        module, "Document",
        "Document(curves, unit=None)\n\n"
        "A sequence of paths in one unit. One that comes from a model also knows its wires.");
    type.def(py::init(&make_document), "curves"_a, "unit"_a = py::none());
    type.def("__len__", [](const Document& self) { return self.paths.size(); });
    type.def("__getitem__", item);
    type.def("__iter__", [](const py::object& self) {
        return py::reinterpret_steal<py::object>(PySeqIter_New(self.ptr()));
    });
    type.def_property_readonly(
        "unit", [](const Document& self) { return symbol(self.unit); },
        "'um', 'mm', 'cm', 'm', 'in' or 'ft'.");
    type.def_property_readonly(
        "notes",
        [](const Document& self) {
            py::list notes;
            for (const std::string& note : self.notes) notes.append(to_str(note));
            return notes;
        },
        "Remarks of the reader or the command that made it.");
    type.def("__repr__", [](const Document& self) {
        return fmt::format("<Document: {} path(s) in {}>", self.paths.size(), symbol(self.unit));
    });
}

}  // namespace

void bind_curves(py::module_& module) {
    bind_curve(module);
    bind_path(module);
    bind_document(module);
    for (const char* name : {"Curve", "Path", "Document"}) {
        module.attr(name).attr("__module__") = "bezkit";
    }
}

}  // namespace bezkit::python
