#pragma once

#include <array>
#include <string>
#include <vector>

#include "python/module/binding.hpp"

// Methods that CPython calls directly. pybind11's dispatcher takes longer than most of the
// mathematics, and with keywords several times as long.

namespace bezkit::python {

/// A call's arguments, in the order of the parameters. One that was left out is null.
using Passed = std::array<py::handle, 2>;

/// The C++ object in an instance of its class, and null for anything else. py::cast would look the
/// class up by its name each time.
template <class Self>
const Self* value_if(py::handle object) {
    static const py::detail::type_info* const info = py::detail::get_type_info(typeid(Self));
    if (!PyObject_TypeCheck(object.ptr(), info->type)) return nullptr;
    auto held = reinterpret_cast<py::detail::instance*>(object.ptr())->get_value_and_holder(info);
    if (!held.holder_constructed()) throw py::type_error("__init__ has not been called");
    return held.template value_ptr<Self>();
}

class Method {
public:
    using Entry = PyObject* (*)(PyObject* self, PyObject* const* values, py::ssize_t count,
                                PyObject* keywords);

    /// Adds itself to the class. `parameters` are as Python writes them: {"t", "order=1"}.
    Method(py::handle type, const char* name, const std::vector<std::string>& parameters,
           const std::string& doc, Entry entry);

    /// Throws TypeError as a Python function would.
    Passed match(PyObject* const* values, py::ssize_t count, PyObject* keywords) const;

private:
    std::vector<std::string> names_;
    std::size_t required_ = 0;
    std::string doc_;
    PyMethodDef definition_{};
};

/// Sets Python's error for the exception being handled, as pybind11 does, and gives null.
PyObject* raise_current_exception() noexcept;

/// `Body` is a lambda without captures, from `(const Self&, const Passed&)` to a Python object.
template <class Self, class Body>
void def_method(py::class_<Self>& type, const char* name,
                const std::vector<std::string>& parameters, const std::string& doc, Body /*body*/) {
    // One for each lambda. Python refers to it for as long as it runs.
    static const Method* method = nullptr;
    const Method::Entry entry = [](PyObject* self, PyObject* const* values, py::ssize_t count,
                                   PyObject* keywords) -> PyObject* {
        try {
            // CPython has checked the class.
            const auto& own = *value_if<Self>(self);
            return Body{}(own, method->match(values, count, keywords)).release().ptr();
#ifdef __GLIBCXX__
        } catch (abi::__forced_unwind&) {
            // This is how Python ends a daemon thread that asks for its lock back at exit.
            throw;
#endif
        } catch (...) {
            return raise_current_exception();
        }
    };
    method = new Method(type, name, parameters, doc, entry);
}

}  // namespace bezkit::python
