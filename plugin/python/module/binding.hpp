#pragma once

#include <bezkit/document.hpp>

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

namespace bezkit::python {

namespace py = pybind11;

/// Views a contiguous array of doubles, and converts anything else.
using Array = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// A file's name in a message need not be UTF-8, and must not raise an error of its own.
inline py::str to_str(std::string_view text) {
    return py::reinterpret_steal<py::str>(
        PyUnicode_DecodeUTF8(text.data(), static_cast<py::ssize_t>(text.size()), "replace"));
}

/// Takes over the new reference that a function of Python's gave, or throws its error.
template <class Object = py::object>
Object owned(PyObject* made) {
    if (made == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<Object>(made);
}

/// Curve, Path and Document.
void bind_curves(py::module_& module);

}  // namespace bezkit::python
