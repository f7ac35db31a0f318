// bezkit._core: the command table, files and errors. The package makes its functions from these.

#include <bezkit/formats.hpp>

#include "commands/conversion_arguments.hpp"
#include "commands/report.hpp"
#include "files/format_lists.hpp"
#include "files/read_picked.hpp"
#include "model/transformed_model.hpp"
#include "python/module/binding.hpp"
#include "python/module/shapes.hpp"
#include "python/module/unlocked.hpp"

namespace bezkit::python {
namespace {

using namespace py::literals;
using namespace commands;
using commands::detail::file_options;
using commands::detail::file_parameters;

/// Numbers, or rows of them, as arrays; other lists as lists.
py::object to_python(const Value& value) {
    if (const auto* flag = std::get_if<bool>(&value.data())) return py::bool_(*flag);
    if (const auto* integer = std::get_if<long>(&value.data())) return py::int_(*integer);
    if (const auto* number = std::get_if<double>(&value.data())) return py::float_(*number);
    if (const auto* text = std::get_if<std::string>(&value.data())) return to_str(*text);
    if (!value.is_defined()) return py::none();
    py::list items;
    bool numeric = !value.list().empty();
    for (const Value& item : value.list()) {
        const py::object own = to_python(item);
        numeric = numeric && (py::isinstance<py::float_>(own) || py::isinstance<py::array>(own));
        items.append(own);
    }
    if (py::object array = numeric ? Array::ensure(items) : py::object()) return array;
    return items;
}

py::dict to_python(const Row& row) {
    py::dict cells;
    for (const auto& [key, value] : row) cells[key.c_str()] = to_python(value);
    return cells;
}

/// Takes flags, text as bytes, numbers, and sequences of numbers.
Arguments to_arguments(const py::dict& given) {
    Arguments arguments;
    for (const auto& [key, value] : given) {
        const auto name = key.cast<std::string>();
        if (py::isinstance<py::bool_>(value)) {
            arguments[name] = value.cast<bool>();
        } else if (py::isinstance<py::bytes>(value)) {
            arguments[name] = value.cast<std::string>();
        } else if (const Array array = Array::ensure(value); !array || array.ndim() > 1) {
            throw InvalidArgument("--" + name + ": needs a number, or a flat sequence of them");
        } else if (array.ndim() == 0) {
            arguments[name] = *array.data();
        } else {
            arguments[name] = Value::List(array.data(), array.data() + array.size());
        }
    }
    return arguments;
}

py::list describe(const std::vector<Parameter>& parameters) {
    constexpr std::array types{"flag", "integer", "number", "text", "integers", "numbers"};
    py::list all;
    for (const Parameter& own : parameters) {
        const Value fallback =
            own.required ? Value()
                         : commands::detail::checked({&own, 1}, {}, Unit::millimetre)[own.name];
        all.append(to_python(Row{{"name", own.name},
                                 {"type", types.at(static_cast<std::size_t>(own.type))},
                                 {"help", commands::detail::help_line(own)},
                                 {"fallback", fallback},
                                 {"required", own.required}}));
    }
    return all;
}

py::list describe_commands() {
    constexpr std::array takes{"nothing", "paths", "optional_paths", "paths_and_other"};
    constexpr std::array gives{"paths", "rows", "file"};
    py::list all;
    for (const Command& own : table()) {
        py::dict command = to_python(
            Row{{"name", own.name},
                {"summary", own.summary},
                {"description", own.description},
                {"takes",
                 own.draw.objects == 2 ? "two" : takes.at(static_cast<std::size_t>(own.takes))},
                {"gives", gives.at(static_cast<std::size_t>(own.gives))},
                {"positional", own.positional}});
        command["parameters"] = describe(own.parameters);
        all.append(command);
    }
    return all;
}

py::tuple run_command(const std::string& name, const Document& input, const py::dict& given,
                      const Document* other) {
    const Arguments arguments = to_arguments(given);
    Result result = [&] {
        const Unlocked other_threads_may_run;
        return run(find(name), input, arguments, other);
    }();
    py::list rows;
    for (const Row& row : result.rows) rows.append(to_python(row));
    result.document.notes = result.notes;
    return py::make_tuple(std::move(result.document), rows, result.passed);
}

// The functions on files keep Python's lock, because OCCT's translators share their settings.

Document read(const std::string& file, const py::dict& given) {
    return std::move(
        formats::detail::read_picked({file}, file_options(to_arguments(given))).documents.front());
}

py::dict write(const Document& document, const std::string& file, const py::dict& given) {
    Arguments arguments = to_arguments(given);
    arguments["unit"] = std::string(symbol(document.unit));
    return to_python(
        commands::detail::to_row(formats::convert(document, file, file_options(arguments))));
}

py::dict convert_file(const std::string& input, const std::string& output, const py::dict& given) {
    return to_python(commands::detail::to_row(
        formats::convert(std::filesystem::path(input), output, file_options(to_arguments(given)))));
}

/// Translators are tried newest first, so a base is declared before what derives from it.
template <class Exception>
py::handle bind_error(py::module_& module, const char* name, const py::tuple& bases,
                      const char* doc) {
    static py::handle type;
    type = PyErr_NewExceptionWithDoc((std::string("bezkit.") + name).c_str(), doc, bases.ptr(),
                                     nullptr);
    module.attr(name) = type;
    py::register_local_exception_translator([](std::exception_ptr thrown) {
        try {
            std::rethrow_exception(std::move(thrown));
        } catch (const Exception& error) {
            PyErr_SetObject(type.ptr(), to_str(error.what()).ptr());
        }
    });
    return type;
}

void bind_errors(py::module_& module) {
    const py::handle error =
        bind_error<Error>(module, "Error", py::make_tuple(py::handle(PyExc_Exception)),
                          "The base of bezkit's errors.");
    const auto also = [&](py::handle builtin) { return py::make_tuple(error, builtin); };
    const py::handle invalid =
        bind_error<InvalidArgument>(module, "InvalidArgument", also(PyExc_ValueError),
                                    "An argument is outside what the operation accepts.");
    bind_error<InvalidCurve>(module, "InvalidCurve", py::make_tuple(invalid),
                             "The points, weights or intervals do not describe a curve.");
    bind_error<Undefined>(module, "Undefined", also(PyExc_ArithmeticError),
                          "The result does not exist for this curve.");
    bind_error<NotConverged>(module, "NotConverged", also(PyExc_ArithmeticError),
                             "An iteration reached its bound before the tolerance.");
    bind_error<FileError>(module, "FileError", also(PyExc_OSError),
                          "A file is missing, unreadable or damaged, or was not written.");
}

}  // namespace

PYBIND11_MODULE(_core, module) {
    py::options options;
    options.disable_function_signatures();
    module.attr("version") = version();
    bind_errors(module);
    bind_curves(module);

    module.def("commands", describe_commands);
    module.def("run", run_command);

    module.attr("input_formats") = formats::detail::input_format_names();
    module.attr("output_formats") = formats::detail::output_format_names();
    module.def("curve_outputs", [] {
        py::dict endings;
        for (const auto& [title, ending] : formats::detail::curve_outputs())
            endings[py::str(title)] = ending;
        return endings;
    });
    module.def("file_parameters", [] { return describe(file_parameters()); });
    module.def("read", read);
    module.def("write", write);
    module.def("convert_file", convert_file);

    py::enum_<ShapeForm>(module, "ShapeForm", py::module_local())
        .value("occt", ShapeForm::occt)
        .value("freecad", ShapeForm::freecad);
    module.def("paths_of_shape", paths_of_shape);
    module.def("shape_of_paths", [](ShapeForm form, const Document& document) {
        return py::bytes(shape_of_paths(form, document));
    });
    module.def(
        "convert_shape", [](ShapeForm form, const std::string& shape, const py::dict& given) {
            const auto [converted, summary] = convert_shape(form, shape, to_arguments(given));
            return py::make_tuple(py::bytes(converted), to_python(summary));
        });
    module.def("elevate_shape", [](ShapeForm form, const std::string& shape, int by) {
        const auto [elevated, summary] = elevate_shape(form, shape, by);
        return py::make_tuple(py::bytes(elevated), to_python(summary));
    });
    module.def("transform_shape",
               [](ShapeForm form, const std::string& shape, const py::dict& given) {
                   return py::bytes(transform_shape(form, shape, to_arguments(given)));
               });
    module.attr("faces_not_transformed") = formats::detail::faces_not_transformed;
}

}  // namespace bezkit::python
