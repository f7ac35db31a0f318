#include "formats/input/repair.hpp"

#include <ShapeAlgo.hxx>
#include <ShapeAlgo_AlgoContainer.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeExtend.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopoDS_Iterator.hxx>

namespace bezkit::formats::detail {
namespace {

/// The repair asks again and again what has become of a shape, and for each answer OCCT copies
/// every edge of it, even if nothing has. This looks first.
class LazyReplacements : public ShapeBuild_ReShape {
public:
    LazyReplacements() { ModeConsiderLocation() = true; }

    using ShapeBuild_ReShape::Apply;

    TopoDS_Shape Apply(const TopoDS_Shape& shape, const TopAbs_ShapeEnum until) override {
        if (shape.IsNull() || is_touched(shape)) return ShapeBuild_ReShape::Apply(shape, until);
        myStatus = ShapeExtend::EncodeStatus(ShapeExtend_OK);
        return shape;
    }

private:
    bool is_touched(const TopoDS_Shape& shape) const {
        if (IsRecorded(shape)) return true;
        if (shape.NbChildren() == 0) return false;
        for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next()) {
            if (is_touched(child.Value())) return true;
        }
        return false;
    }
};

class QuickTools : public ShapeAlgo_ToolContainer {
public:
    explicit QuickTools(QuickRepair::Tolerances tolerances) : tolerances_(tolerances) {}

    Handle(ShapeFix_Shape) FixShape() const override {
        Handle(ShapeFix_Shape) repair = new ShapeFix_Shape;
        repair->SetContext(new LazyReplacements);
        if (tolerances_ == QuickRepair::Tolerances::leave) {
            repair->FixSameParameterMode() = 0;
            repair->FixVertexTolMode() = 0;
        }
        return repair;
    }

private:
    QuickRepair::Tolerances tolerances_;
};

}  // namespace

QuickRepair::QuickRepair(Tolerances tolerances)
    : host_tools_(ShapeAlgo::AlgoContainer()->ToolContainer()) {
    ShapeAlgo::AlgoContainer()->SetToolContainer(new QuickTools(tolerances));
}

QuickRepair::~QuickRepair() {
    ShapeAlgo::AlgoContainer()->SetToolContainer(host_tools_);
}

}  // namespace bezkit::formats::detail
