#include "occt/topology_copy.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

namespace bezkit::occt::detail {

TopoDS_Shape TopologyCopies::operator()(const TopoDS_Shape& shape) {
    TopoDS_Shape& copy = copies_[shape.TShape().get()];
    if (copy.IsNull()) {
        const BRep_Builder builder;
        copy = shape.Located({}).Oriented(TopAbs_FORWARD).EmptyCopied();
        for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next()) {
            builder.Add(copy, (*this)(child.Value()));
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

}  // namespace bezkit::occt::detail
