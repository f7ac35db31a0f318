#include "python/module/classes.hpp"

namespace bezkit::python {

void bind_curves(py::module_& module) {
    Classes classes{bind_curve(module), bind_path(module), bind_document(module)};
    bind_evaluating(classes);
    bind_editing(classes);
    bind_measuring(classes);
    bind_nearest(classes);
    bind_intersect(classes);
    bind_pictures(classes);
    for (const char* name : {"Curve", "Path", "Document"}) {
        module.attr(name).attr("__module__") = "bezkit";
    }
}

}  // namespace bezkit::python
