#include "model/xcaf_labels.hpp"

#include <BRep_Builder.hxx>
#include <TDF_ChildIterator.hxx>
#include <TDF_TagSource.hxx>
#include <TDataStd_Name.hxx>
#include <TNaming_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <algorithm>
#include <array>

namespace bezkit::formats::detail {
namespace {

bool is_made_up(std::string_view name) {
    constexpr std::array<std::string_view, 9> kinds{
        "ASSEMBLY", "COMPOUND", "COMPSOLID", "SOLID", "SHELL", "FACE", "WIRE", "EDGE", "VERTEX"};
    return std::find(kinds.begin(), kinds.end(), name) != kinds.end() || name.starts_with("=>[");
}

}  // namespace

Labels root_labels(const Model& model) {
    Labels roots;
    XCAFDoc_DocumentTool::ShapeTool(model.xcaf->Main())->GetFreeShapes(roots);
    return roots;
}

bool has_assembly(const Model& model) {
    const Labels roots = root_labels(model);
    return std::any_of(roots.begin(), roots.end(), XCAFDoc_ShapeTool::IsAssembly);
}

TopoDS_Shape whole_shape(const Model& model) {
    const Labels roots = root_labels(model);
    if (roots.Length() == 1) return XCAFDoc_ShapeTool::GetShape(roots.First());
    const BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (const TDF_Label& root : roots) builder.Add(all, XCAFDoc_ShapeTool::GetShape(root));
    return all;
}

std::string given_name(const TDF_Label& label) {
    Handle(TDataStd_Name) attribute;
    if (!label.FindAttribute(TDataStd_Name::GetID(), attribute)) return {};
    std::string name = TCollection_AsciiString(attribute->Get()).ToCString();
    if (is_made_up(name)) name.clear();
    return name;
}

void set_name(const TDF_Label& label, const std::string& name) {
    TDataStd_Name::Set(label, TCollection_ExtendedString(name.c_str(), true));
}

TDF_Label parts_label(const Model& model) {
    return XCAFDoc_DocumentTool::ShapesLabel(model.xcaf->Main());
}

TDF_Label add_label(const TDF_Label& parent, const TopoDS_Shape& shape, const std::string& name) {
    const TDF_Label label = TDF_TagSource::NewChild(parent);
    TNaming_Builder(label).Generated(shape);
    if (!name.empty()) set_name(label, name);
    return label;
}

std::vector<TDF_Label> shape_labels(const Model& model) {
    std::vector<TDF_Label> labels;
    for (TDF_ChildIterator child(parts_label(model), true); child.More(); child.Next()) {
        if (!XCAFDoc_ShapeTool::GetShape(child.Value()).IsNull()) labels.push_back(child.Value());
    }
    return labels;
}

bool is_empty(const Model& model) {
    const TopoDS_Shape shape = whole_shape(model);
    return !TopExp_Explorer(shape, TopAbs_FACE).More() &&
           !TopExp_Explorer(shape, TopAbs_EDGE).More() &&
           !TopExp_Explorer(shape, TopAbs_VERTEX).More();
}

}  // namespace bezkit::formats::detail
