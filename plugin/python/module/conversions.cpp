#include "python/module/conversions.hpp"

#include <fmt/format.h>

namespace bezkit::python {
namespace {

/// Replaces Python's error on a value of the wrong kind. Others, such as a lack of memory, pass.
[[noreturn]] void refuse_argument(py::handle value, const char* name, const char* needed) {
    if (!PyErr_ExceptionMatches(PyExc_TypeError) && !PyErr_ExceptionMatches(PyExc_ValueError) &&
        !PyErr_ExceptionMatches(PyExc_OverflowError)) {
        throw py::error_already_set();
    }
    PyErr_Clear();
    throw py::type_error(fmt::format("{}: needs {}, which this {} is not", name, needed,
                                     Py_TYPE(value.ptr())->tp_name));
}

}  // namespace

std::optional<double> plain_number(py::handle value) {
    if (PyFloat_Check(value.ptr())) return PyFloat_AS_DOUBLE(value.ptr());
    if (!PyLong_Check(value.ptr())) return {};
    int overflow = 0;
    const long long integer = PyLong_AsLongLongAndOverflow(value.ptr(), &overflow);
    if (overflow != 0) return {};
    return static_cast<double>(integer);
}

double number_argument(py::handle value, const char* name) {
    const double number = PyFloat_AsDouble(value.ptr());
    if (number == -1 && PyErr_Occurred()) refuse_argument(value, name, "a number");
    return number;
}

int integer_argument(py::handle value, const char* name, int fallback) {
    if (!value) return fallback;
    const py::ssize_t integer = PyNumber_AsSsize_t(value.ptr(), nullptr);
    if (integer == -1 && PyErr_Occurred()) refuse_argument(value, name, "an integer");
    // Orders and degrees are added and multiplied before their own limits are checked.
    if (integer < -1'000'000 || integer > 1'000'000) {
        throw InvalidArgument(fmt::format("{}: is far out of range", name));
    }
    return static_cast<int>(integer);
}

Array array_argument(py::handle value, const char* name) {
    if (py::isinstance<Array>(value)) return py::reinterpret_borrow<Array>(value);
    // NumPy would make it NaN.
    if (value.is_none()) throw py::type_error(fmt::format("{}: needs a number, not None", name));
    try {
        return py::reinterpret_borrow<py::object>(value);
    } catch (py::error_already_set& error) {
        error.restore();
        refuse_argument(value, name, "a number or a regular array of numbers");
    }
}

py::array_t<double> new_array(Extents extents, const py::ssize_t* strides) {
    // The constructors of py::array allocate two vectors first, which doubles their time.
    const auto& numpy = py::detail::npy_api::get();
    return owned<py::array_t<double>>(numpy.PyArray_NewFromDescr_(
        numpy.PyArray_Type_, py::dtype::of<double>().release().ptr(),
        static_cast<int>(extents.size()), extents.data(), strides, nullptr, 0, nullptr));
}

py::array_t<double> new_points(Extents places, std::size_t dimension) {
    bezkit::detail::SmallVector<py::ssize_t> extents(places.begin(), places.end());
    extents.push_back(static_cast<py::ssize_t>(dimension));
    return new_array({extents.data(), extents.size()});
}

ResultType::ResultType(const char* name)
    : type_(py::getattr(py::module_::import("bezkit._results"), name).release()) {}

py::object ResultType::operator()(const py::tuple& fields) const {
    return owned(PyTuple_Type.tp_new(reinterpret_cast<PyTypeObject*>(type_.ptr()),
                                     py::make_tuple(fields).ptr(), nullptr));
}

}  // namespace bezkit::python
