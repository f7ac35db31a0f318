#include "model/loose_shapes.hpp"

#include <BRep_Builder.hxx>
#include <TNaming_Builder.hxx>
#include <TopoDS_Iterator.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include "model/exchange.hpp"
#include "model/xcaf_labels.hpp"

namespace bezkit::formats::detail {
namespace {

/// The same shape if nothing in it has to turn.
TopoDS_Shape turned_forward(const TopoDS_Shape& shape) {
    TopoDS_Shape own = bounds_nothing(shape) ? shape.Oriented(TopAbs_FORWARD) : shape;
    if (shape.ShapeType() != TopAbs_COMPOUND) return own;
    std::vector<TopoDS_Shape> members;
    bool changed = false;
    for (TopoDS_Iterator member(shape, false, false); member.More(); member.Next()) {
        members.push_back(turned_forward(member.Value()));
        changed = changed || members.back() != member.Value();
    }
    if (!changed) return own;
    TopoDS_Shape compound = shape.Located({}).Oriented(TopAbs_FORWARD).EmptyCopied();
    for (const TopoDS_Shape& member : members) BRep_Builder().Add(compound, member);
    return compound.Located(own.Location(), false).Oriented(own.Orientation());
}

}  // namespace

void turn_loose_shapes_forward(const Model& model) {
    for (const TDF_Label& root : root_labels(model)) {
        if (XCAFDoc_ShapeTool::IsAssembly(root)) continue;
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(root);
        const TopoDS_Shape turned = turned_forward(shape);
        if (turned != shape) TNaming_Builder(root).Generated(turned);
    }
}

}  // namespace bezkit::formats::detail
