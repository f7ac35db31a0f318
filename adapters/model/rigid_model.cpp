#include "model/rigid_model.hpp"

#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <TopLoc_Datum3D.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>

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

/// The shape with its geometry where its placements had put it.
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

}  // namespace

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
        if (instance.Style.IsSetColorSurf()) {
            colours->SetColor(part, instance.Style.GetColorSurfRGBA(), XCAFDoc_ColorSurf);
        }
    }
    rigid.notes.emplace_back(
        "the format cannot scale or mirror an instance, so each is a part of its own, in one "
        "colour");
    return rigid;
}

}  // namespace bezkit::formats::detail
