#include "model/edge_names.hpp"

#include <TDF_ChildIterator.hxx>
#include <TDF_TagSource.hxx>
#include <TNaming_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include "model/xcaf_labels.hpp"

namespace bezkit::formats::detail {

void EdgeNames::add(const TopoDS_Shape& edge, std::string name) {
    if (edge.IsNull() || edge.ShapeType() != TopAbs_EDGE || name.empty() || name == "NONE") return;
    names_.emplace(edge.TShape().get(), std::move(name));
}

void EdgeNames::label_edges_of(const TDF_Label& part) {
    if (names_.empty() || !XCAFDoc_ShapeTool::IsSimpleShape(part)) return;
    for (TDF_ChildIterator child(part); child.More(); child.Next()) {
        const auto named =
            names_.extract(XCAFDoc_ShapeTool::GetShape(child.Value()).TShape().get());
        if (named) set_name(child.Value(), named.mapped());
    }
    const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(part);
    if (shape.IsNull() || shape.ShapeType() == TopAbs_EDGE) return;
    for (TopExp_Explorer edge(shape, TopAbs_EDGE, TopAbs_WIRE); edge.More(); edge.Next()) {
        const auto named = names_.extract(edge.Current().TShape().get());
        if (!named) continue;
        // XCAF's own way to label a sub-shape searches all the others first.
        const TDF_Label label = TDF_TagSource::NewChild(part);
        TNaming_Builder(label).Generated(edge.Current());
        set_name(label, named.mapped());
    }
}

}  // namespace bezkit::formats::detail
