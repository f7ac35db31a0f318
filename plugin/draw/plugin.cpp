#include <Draw_Interpretor.hxx>
#include <Draw_PluginMacro.hxx>
#include <Standard_Failure.hxx>

#include <fmt/format.h>
#include <tcl.h>

#include "draw/answer.hpp"
#include "draw/syntax.hpp"
#include "occt/failure.hpp"

namespace bezkit::draw {
namespace {

using commands::Value;

Tcl_Obj* text_object(const std::string& text) {
    return Tcl_NewStringObj(text.data(), static_cast<int>(text.size()));
}

/// Tcl quotes the items of its own lists, so a name stays text whatever it holds.
Tcl_Obj* to_tcl(const Value& value) {
    if (const auto* items = std::get_if<Value::List>(&value.data())) {
        Tcl_Obj* list = Tcl_NewListObj(0, nullptr);
        for (const Value& item : *items) Tcl_ListObjAppendElement(nullptr, list, to_tcl(item));
        return list;
    }
    if (const auto* text = std::get_if<std::string>(&value.data())) return text_object(*text);
    if (const auto* flag = std::get_if<bool>(&value.data())) return text_object(*flag ? "1" : "0");
    return text_object(value.is_defined() ? fmt::to_string(value.number() + 0.0) : "undefined");
}

class Binding : public Standard_Transient {
public:
    explicit Binding(const commands::Command& command) : command_(command) {}

    int invoke(Draw_Interpretor& interpreter, int argc, const char** argv) {
        std::string reason = "an unknown error";
        try {
            const std::vector<std::string> words(argv + 1, argv + argc);
            const Value result = answer(command_, parse_call(command_, words));
            Tcl_SetObjResult(interpreter.Interp(), to_tcl(result));
            return 0;
        } catch (const Standard_Failure& failure) {
            reason = occt::detail::describe(failure);
        } catch (const std::exception& error) {
            reason = error.what();
        }
        Tcl_SetObjResult(interpreter.Interp(),
                         text_object(with_draw_options("bz" + command_.name + ": " + reason)));
        return 1;
    }

private:
    const commands::Command& command_;
};

struct Plugin {
    static void Factory(Draw_Interpretor& interpreter) {
        for (const commands::Command& command : commands::table()) {
            interpreter.Add(("bz" + command.name).c_str(), help_text(command).c_str(), "bezkit",
                            Handle(Binding)(new Binding(command)), &Binding::invoke, "Bezier kit");
        }
    }
};

}  // namespace
}  // namespace bezkit::draw

DPLUGIN(bezkit::draw::Plugin)
