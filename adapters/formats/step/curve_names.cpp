#include "formats/step/curve_names.hpp"

#include <TDF_ChildIterator.hxx>
#include <TDF_TagSource.hxx>
#include <TNaming_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include "formats/xcaf_labels.hpp"

namespace bezkit::formats::detail::step {
namespace {

using Names = std::unordered_map<const TopoDS_TShape*, std::string>;

Names find_names(const StepFile& file, const Translation& translation) {
    Names names;
    for (const Index set : file.all_like({"GEOMETRIC_SET", "GEOMETRIC_CURVE_SET"})) {
        for (const Value element : members(file[set])) {
            if (element.target() == missing) continue;
            const TopoDS_Shape edge = translation.shape(element.target());
            if (edge.IsNull() || edge.ShapeType() != TopAbs_EDGE) continue;
            std::string name = translation.name(element.target());
            if (!name.empty() && name != "NONE")
                names.emplace(edge.TShape().get(), std::move(name));
        }
    }
    return names;
}

/// XCAF's own way to label a sub-shape searches all the others first.
void name_edges(const TDF_Label& part, Names& names) {
    for (TDF_ChildIterator child(part); child.More(); child.Next()) {
        const auto named = names.extract(XCAFDoc_ShapeTool::GetShape(child.Value()).TShape().get());
        if (named) set_name(child.Value(), named.mapped());
    }
    for (TopExp_Explorer edge(XCAFDoc_ShapeTool::GetShape(part), TopAbs_EDGE, TopAbs_WIRE);
         edge.More(); edge.Next()) {
        const auto named = names.extract(edge.Current().TShape().get());
        if (!named) continue;
        const TDF_Label label = TDF_TagSource::NewChild(part);
        TNaming_Builder(label).Generated(edge.Current());
        set_name(label, named.mapped());
    }
}

}  // namespace

void name_free_curves(const StepFile& file, const Translation& translation) {
    Names names = find_names(file, translation);
    if (names.empty()) return;
    for (const TDF_Label& label : translation.labels()) {
        if (XCAFDoc_ShapeTool::IsSimpleShape(label)) name_edges(label, names);
    }
}

}  // namespace bezkit::formats::detail::step
