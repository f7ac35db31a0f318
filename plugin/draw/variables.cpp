#include "draw/variables.hpp"

#include <BRep_Tool.hxx>
#include <DBRep_DrawableShape.hxx>
#include <DrawTrSurf_Curve.hxx>
#include <DrawTrSurf_Curve2d.hxx>
#include <DrawTrSurf_Point.hxx>
#include <DrawTrSurf_Surface.hxx>
#include <Draw_Number.hxx>
#include <TopoDS.hxx>

#include <fmt/format.h>
#include <tcl.h>

#include <algorithm>
#include <cctype>

namespace bezkit::draw {
namespace {

bool is_of_kind(const std::string& name, Kind kind) {
    return kind == Kind::object   ? is_object(name)
           : kind == Kind::number ? number_named(name).has_value()
                                  : !point_named(name).empty();
}

/// Whether they differ only in case, or also by one letter that is added, changed or swapped.
bool is_slip_for(std::string_view typed, std::string_view name) {
    const auto same = [](unsigned char a, unsigned char b) {
        return std::tolower(a) == std::tolower(b);
    };
    const std::size_t longer = std::max(typed.size(), name.size());
    for (; !typed.empty() && !name.empty() && same(typed.front(), name.front());
         name.remove_prefix(1))
        typed.remove_prefix(1);
    for (; !typed.empty() && !name.empty() && same(typed.back(), name.back());
         name.remove_suffix(1))
        typed.remove_suffix(1);
    if (typed.size() == 2 && name.size() == 2)
        return same(typed[0], name[1]) && same(typed[1], name[0]);
    const std::size_t differing = std::max(typed.size(), name.size());
    return differing <= 1 && differing < longer;
}

/// Those that the calling procedure sees, sorted.
std::vector<std::string> variable_names() {
    Tcl_Interp* const tcl = Draw::GetInterpretor().Interp();
    std::vector<std::string> names;
    if (Tcl_Eval(tcl, "::lsort [::info vars]") != TCL_OK) return names;
    Tcl_Obj* item = nullptr;
    while (Tcl_ListObjIndex(nullptr, Tcl_GetObjResult(tcl), static_cast<int>(names.size()),
                            &item) == TCL_OK &&
           item != nullptr) {
        names.emplace_back(Tcl_GetString(item));
    }
    Tcl_ResetResult(tcl);
    return names;
}

const char* what_it_is(const std::string& name) {
    if (number_named(name)) return "a number";
    if (!point_named(name).empty()) return "a point";
    if (variable<DrawTrSurf_Surface>(name)) return "a surface";
    if (!shape_named(name).IsNull()) return "a shape";
    return is_object(name) ? "a curve" : nullptr;
}

}  // namespace

bool is_object(const std::string& word) {
    return variable<DrawTrSurf_Curve>(word) || variable<DrawTrSurf_Curve2d>(word) ||
           variable<DBRep_DrawableShape>(word);
}

TopoDS_Shape shape_named(const std::string& name) {
    const auto drawable = variable<DBRep_DrawableShape>(name);
    return drawable ? drawable->Shape() : TopoDS_Shape();
}

std::optional<double> number_named(const std::string& name) {
    const auto number = variable<Draw_Number>(name);
    return number ? std::optional(number->Value()) : std::nullopt;
}

std::vector<double> point_named(const std::string& name) {
    gp_Pnt place;
    if (const auto point = variable<DrawTrSurf_Point>(name)) {
        place = point->Point();
        if (!point->Is3D()) return {place.X(), place.Y()};
    } else if (const TopoDS_Shape shape = shape_named(name);
               !shape.IsNull() && shape.ShapeType() == TopAbs_VERTEX) {
        place = BRep_Tool::Pnt(TopoDS::Vertex(shape));
    } else {
        return {};
    }
    return {place.X(), place.Y(), place.Z()};
}

std::string_view leading_name(std::string_view text) {
    if (text.empty() || std::isdigit(static_cast<unsigned char>(text.front())) != 0) return {};
    return {text.begin(), std::ranges::find_if(text, [](unsigned char c) {
                return std::isalnum(c) == 0 && c != '_';
            })};
}

std::string is_not(const std::string& word, std::string_view expected,
                   std::initializer_list<Kind> kinds) {
    if (const char* what = what_it_is(word))
        return fmt::format("'{}' is {}, not {}", word, what, expected);
    const std::vector<std::string> names = variable_names();
    for (const Kind kind : kinds) {
        for (const std::string& name : names) {
            if (is_slip_for(word, name) && is_of_kind(name, kind))
                return fmt::format("'{}' is not {} (did you mean '{}'?)", word, expected, name);
        }
    }
    return fmt::format("'{}' is not {}", word, expected);
}

}  // namespace bezkit::draw
