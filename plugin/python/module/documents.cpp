// Documents as immutable Python sequences of paths.

#include <fmt/format.h>
#include <pybind11/stl.h>

#include "commands/shapes.hpp"
#include "python/module/classes.hpp"

namespace bezkit::python {
namespace {

using namespace py::literals;

/// Without `unit`, the first item that has one sets it. Bare curves are taken to be in that unit.
Document make_document(const py::object& curves, const std::optional<std::string>& unit) {
    const bool single = py::isinstance<Document>(curves) || py::isinstance<PathInUnit>(curves) ||
                        !py::isinstance<py::iterable>(curves);
    const py::tuple items = single ? py::make_tuple(curves) : py::tuple(curves);
    py::object name = py::cast(unit);
    for (const py::handle item : items) {
        if (name.is_none()) name = py::getattr(item, "unit", name);
    }
    Document all{.paths = {}};
    if (!name.is_none()) all.unit = parse_unit(std::string(py::str(name)));
    for (const py::handle item : items) {
        if (py::isinstance<AnyCurve>(item)) {
            all.paths.push_back({as_path(item.cast<const AnyCurve&>()), "", "bezier"});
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

}  // namespace

py::class_<Document> bind_document(py::module_& module) {
    py::class_<Document> type(
        module, "Document",
        "Document(curves, unit=None)\n\n"
        "A sequence of paths in one unit. One that comes from a model also knows its wires.");
    type.def(py::init(&make_document), "curves"_a, "unit"_a = py::none());
    type.def("__len__", [](const Document& self) { return self.paths.size(); });
    type.def("__getitem__", [](const Document& self, const py::object& key) {
        return item_or_slice(key, self.paths.size(), "path", [&](std::size_t i) {
            return PathInUnit{self.paths[i], self.unit};
        });
    });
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
    return type;
}

}  // namespace bezkit::python
