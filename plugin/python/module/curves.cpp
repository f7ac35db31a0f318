// Curves and paths as immutable Python values.

#include <pybind11/stl.h>
#include <boost/container_hash/hash.hpp>

#include "python/module/classes.hpp"

namespace bezkit::python {
namespace {

using namespace py::literals;
using Ends = std::pair<double, double>;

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
}

template <std::size_t Dim>
std::size_t hash_of(const Curve<Dim>& curve) {
    std::size_t hash = Dim;
    // Adding zero turns -0 into 0, to which it is equal.
    const auto add = [&](double value) { boost::hash_combine(hash, value + 0.0); };
    for (const Point<Dim>& point : curve.points()) std::ranges::for_each(point.coordinates, add);
    std::ranges::for_each(curve.weights(), add);
    add(curve.interval().start);
    add(curve.interval().end);
    return hash;
}

template <std::size_t Dim>
std::size_t hash_of(const Path<Dim>& path) {
    std::size_t hash = 0;
    for (const Curve<Dim>& segment : path.segments()) boost::hash_combine(hash, hash_of(segment));
    return hash;
}

/// Comes after `__eq__`, which takes the hash away.
template <class Self>
void def_hash(py::class_<Self>& type) {
    type.def("__hash__", [](const Self& self) {
        return static_cast<py::ssize_t>(visit(self, [](const auto& own) { return hash_of(own); }));
    });
}

std::size_t segment_count(const PathInUnit& self) {
    return visit(self, [](const auto& own) { return own.segments().size(); });
}

void def_segment_sequence(py::class_<PathInUnit>& type) {
    type.def("__len__", segment_count);
    type.def("__getitem__", [](const PathInUnit& self, const py::object& key) {
        return item_or_slice(key, segment_count(self), "segment", [&](std::size_t i) {
            return visit(self, [i](const auto& own) { return AnyCurve{own.segments()[i]}; });
        });
    });
    type.def("__iter__", [](const py::object& self) { return py::iter(self.attr("segments")); });
    type.def("__reversed__",
             [](const py::object& self) { return self.attr("segments").attr("__reversed__")(); });
    // NumPy takes apart whatever has this slot, and an array of paths must hold paths.
    reinterpret_cast<PyTypeObject*>(type.ptr())->tp_as_sequence->sq_item = nullptr;
}

}  // namespace

py::class_<AnyCurve> bind_curve(py::module_& module) {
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
    type.def(
        "__eq__", [](const AnyCurve& a, const AnyCurve& b) { return a.curve == b.curve; },
        py::is_operator());
    def_hash(type);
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
    return type;
}

py::class_<PathInUnit> bind_path(py::module_& module) {
    py::class_<PathInUnit> type(
        module, "Path",
        "Path(segments, name='', source='bezier', deviation=0, closed=False, unit='mm')\n\n"
        "A chain of curves whose intervals follow one another. If all are over [0, 1], segment i "
        "gets [i, i + 1]. Iterating and indexing give these segments, and len() counts them.");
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
    def_segment_sequence(type);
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
    def_hash(type);
    type.def("__reduce__", [](const py::object& self) {
        const auto& own = self.cast<const PathInUnit&>();
        return py::make_tuple(py::type::of(self),
                              py::make_tuple(self.attr("segments"), own.name, own.source,
                                             own.deviation, own.closed, symbol(own.unit)));
    });
    type.def("__repr__", [](const py::object& self) {
        return "<Path {0.name!r}: degree {0.degree}, {1} segment(s) over {0.interval}>"_s.format(
            self, py::len(self));
    });
    return type;
}

}  // namespace bezkit::python
