#include "model/rigid_model.hpp"

#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <TDF_ChildIterator.hxx>
#include <TopExp_Explorer.hxx>
#include <TopLoc_Datum3D.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>

#include <unordered_map>

#include "model/xcaf_labels.hpp"

namespace bezkit::formats::detail {
namespace {

/// A mirror image has a negative scale.
bool is_rigid(const TopLoc_Location& place) {
    for (TopLoc_Location rest = place; !rest.IsIdentity(); rest = rest.NextLocation()) {
        if (std::abs(rest.FirstDatum()->Transformation().ScaleFactor() - 1) >= 1e-12) return false;
    }
    return true;
}

/// At every level, since two mirror images or two scales may cancel.
bool is_rigid_throughout(const TopoDS_Shape& shape) {
    if (!is_rigid(shape.Location())) return false;
    if (shape.ShapeType() == TopAbs_EDGE) return true;
    for (TopoDS_Iterator part(shape, false, false); part.More(); part.Next()) {
        if (!is_rigid_throughout(part.Value())) return false;
    }
    return true;
}

/// Edges keep their order when they are baked.
void copy_edge_names(const TDF_Label& from, const TDF_Label& to) {
    std::unordered_map<const TopoDS_TShape*, std::string> names;
    for (TDF_ChildIterator child(from); child.More(); child.Next()) {
        names.emplace(XCAFDoc_ShapeTool::GetShape(child.Value()).TShape().get(),
                      given_name(child.Value()));
    }
    TopExp_Explorer copy(XCAFDoc_ShapeTool::GetShape(to), TopAbs_EDGE, TopAbs_WIRE);
    for (TopExp_Explorer edge(XCAFDoc_ShapeTool::GetShape(from), TopAbs_EDGE, TopAbs_WIRE);
         edge.More() && copy.More(); edge.Next(), copy.Next()) {
        const std::string& name = names[edge.Current().TShape().get()];
        if (!name.empty()) add_label(to, copy.Current(), name);
    }
}

}  // namespace

TopoDS_Shape baked(const TopoDS_Shape& shape) {
    if (is_rigid_throughout(shape)) return shape;
    if (shape.ShapeType() != TopAbs_COMPOUND) {
        return BRepBuilderAPI_Transform(shape.Located({}), shape.Location(), true);
    }
    const BRep_Builder builder;
    TopoDS_Compound members;
    builder.MakeCompound(members);
    for (TopoDS_Iterator member(shape); member.More(); member.Next()) {
        builder.Add(members, baked(member.Value()));
    }
    return members;
}

Model with_rigid_placements(const Model& model) {
    if (is_rigid_throughout(whole_shape(model))) return model;
    Model rigid = model;
    rigid.xcaf = empty_model().xcaf;
    const auto colours = XCAFDoc_DocumentTool::ColorTool(rigid.xcaf->Main());
    for (XCAFPrs_DocumentExplorer leaf(model.xcaf, XCAFPrs_DocumentExplorerFlags_OnlyLeafNodes);
         leaf.More(); leaf.Next()) {
        const XCAFPrs_DocumentNode& instance = leaf.Current();
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(instance.RefLabel);
        const BRep_Builder builder;
        TopoDS_Compound placed;
        builder.MakeCompound(placed);
        builder.Add(placed, shape.Located(instance.Location, false));
        const TDF_Label part =
            add_label(parts_label(rigid), baked(placed), given_name(instance.RefLabel));
        copy_edge_names(instance.RefLabel, part);
        if (instance.Style.IsSetColorSurf()) {
            colours->SetColor(part, instance.Style.GetColorSurfRGBA(), XCAFDoc_ColorSurf);
        }
    }
    rigid.notes.emplace_back(
        "the format cannot scale or mirror an instance, so each is a part of its own, in one "
        "colour and in no assembly");
    return rigid;
}

}  // namespace bezkit::formats::detail
