#include "occt/topology_copy.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <unordered_map>

namespace bezkit::occt::detail {
namespace {

using Copies = std::unordered_map<const TopoDS_TShape*, TopoDS_Shape>;

TopoDS_Shape copy_once(const TopoDS_Shape& shape, Copies& copies) {
    TopoDS_Shape& copy = copies[shape.TShape().get()];
    if (copy.IsNull()) {
        const BRep_Builder builder;
        copy = shape.Located({}).Oriented(TopAbs_FORWARD).EmptyCopied();
        for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next()) {
            builder.Add(copy, copy_once(child.Value(), copies));
        }
        copy.Closed(shape.Closed());
        copy.Orientable(shape.Orientable());
        copy.Infinite(shape.Infinite());
        if (shape.ShapeType() == TopAbs_FACE) {
            builder.NaturalRestriction(TopoDS::Face(copy),
                                       BRep_Tool::NaturalRestriction(TopoDS::Face(shape)));
        }
    }
    return copy.Located(shape.Location(), false).Oriented(shape.Orientation());
}

}  // namespace

TopoDS_Shape copy_topology(const TopoDS_Shape& shape) {
    Copies copies;
    return copy_once(shape, copies);
}

}  // namespace bezkit::occt::detail
