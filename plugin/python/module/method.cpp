#include "python/module/method.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace bezkit::python {

Method::Method(py::handle type, const char* name, const std::vector<std::string>& parameters,
               const std::string& doc, Entry entry) {
    std::string list = "$self, /";
    for (const std::string& parameter : parameters) {
        names_.push_back(parameter.substr(0, parameter.find('=')));
        if (names_.back() == parameter) ++required_;
        list += ", " + parameter;
    }
    // inspect.signature and help read this form.
    doc_ = fmt::format("{}({})\n--\n\n{}", name, list, doc);
    definition_ = {name, reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(entry)),
                   METH_FASTCALL | METH_KEYWORDS, doc_.c_str()};
    type.attr(name) =
        owned(PyDescr_NewMethod(reinterpret_cast<PyTypeObject*>(type.ptr()), &definition_));
}

Passed Method::match(PyObject* const* values, py::ssize_t count, PyObject* keywords) const {
    const auto refusal = [&](const std::string& reason) {
        return py::type_error(fmt::format("{}() {}", definition_.ml_name, reason));
    };
    if (count > std::ssize(names_)) {
        throw refusal(fmt::format("takes at most {} argument(s), not {}", names_.size(), count));
    }
    Passed passed;
    std::copy_n(values, count, passed.begin());
    for (py::ssize_t k = 0; keywords != nullptr && k < PyTuple_GET_SIZE(keywords); ++k) {
        const py::handle keyword = PyTuple_GET_ITEM(keywords, k);
        const auto name = std::ranges::find_if(names_, [&](const std::string& own) {
            return PyUnicode_CompareWithASCIIString(keyword.ptr(), own.c_str()) == 0;
        });
        if (name == names_.end())
            throw refusal("has no argument " + std::string(py::repr(keyword)));
        py::handle& place = passed.at(static_cast<std::size_t>(name - names_.begin()));
        if (place) throw refusal(fmt::format("got two values for '{}'", *name));
        place = values[count + k];
    }
    for (std::size_t i = 0; i < required_; ++i) {
        if (!passed[i]) throw refusal(fmt::format("needs the argument '{}'", names_[i]));
    }
    return passed;
}

PyObject* raise_current_exception() noexcept {
    try {
        // Only a function of pybind11's own reaches its translators in all of its versions.
        const py::cpp_function rethrow(
            [thrown = std::current_exception()] { std::rethrow_exception(thrown); });
        return PyObject_CallNoArgs(rethrow.ptr());
    } catch (...) {
        return PyErr_NoMemory();
    }
}

}  // namespace bezkit::python
