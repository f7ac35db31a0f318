#include "model/repair.hpp"

#include <bezkit/error.hpp>

#include <ShapeBuild_ReShape.hxx>
#include <ShapeExtend.hxx>
#include <ShapeFix_Shape.hxx>
#include <Standard_Version.hxx>
#include <TopoDS_Iterator.hxx>
#include <XSControl_Reader.hxx>

#if OCC_VERSION_HEX >= 0x070900
#include <ShapeExtend_MsgRegistrator.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <ShapeProcess.hxx>
#include <ShapeProcess_OperLibrary.hxx>
#include <ShapeProcess_ShapeContext.hxx>
#include <ShapeProcess_UOperator.hxx>
#else
#include <ShapeAlgo.hxx>
#include <ShapeAlgo_AlgoContainer.hxx>
#include <ShapeAlgo_ToolContainer.hxx>
#endif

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

class QuickFix : public ShapeFix_Shape {
public:
    explicit QuickFix(QuickRepair::Tolerances tolerances) {
        ShapeFix_Shape::SetContext(new LazyReplacements);
        if (tolerances == QuickRepair::Tolerances::leave) {
            FixSameParameterMode() = 0;
            FixVertexTolMode() = 0;
        }
    }

    /// OCCT 7.8 would put a slow one in its place.
    void SetContext(const Handle(ShapeBuild_ReShape) & /*context*/) override {}
};

}  // namespace

#if OCC_VERSION_HEX >= 0x070900

/// The translators run the operator that is registered as "FixShape". Ours takes its place, with
/// the settings of earlier versions, so that all of them repair alike.
class QuickRepair::Hook {
public:
    explicit Hook(Tolerances tolerances) {
        active_tolerances = tolerances;
        *registered_ = ShapeProcess_UOperator(repair);
    }
    ~Hook() { *registered_ = host_operator_; }

private:
    static Handle(ShapeProcess_UOperator) find_operator() {
        ShapeProcess_OperLibrary::Init();
        Handle(ShapeProcess_Operator) found;
        ShapeProcess::FindOperator("FixShape", found);
        const auto known = Handle(ShapeProcess_UOperator)::DownCast(found);
        if (!known) throw Error("the host application has replaced OCCT's repair of shapes");
        return known;
    }

    static bool repair(const Handle(ShapeProcess_Context) & any,
                       const Message_ProgressRange& range) {
        const auto context = Handle(ShapeProcess_ShapeContext)::DownCast(any);
        const Handle(ShapeExtend_MsgRegistrator) messages = new ShapeExtend_MsgRegistrator;
        const Handle(ShapeFix_Shape) fix = new QuickFix(active_tolerances);
        fix->Init(context->Result());
        fix->SetMsgRegistrator(messages);
        fix->SetPrecision(context->RealVal("Tolerance3d", Precision::Confusion()));
        fix->SetMaxTolerance(context->RealVal("MaxTolerance3d", Precision::Confusion()));
        fix->FixWireTool()->FixSameParameterMode() = 0;
        fix->FixSolidTool()->CreateOpenSolidMode() = false;
        fix->Perform(range);
        if (!fix->Shape().IsNull() && fix->Shape() != context->Result()) {
            context->RecordModification(fix->Context(), messages);
            context->SetResult(fix->Shape());
        }
        return true;
    }

    static inline Tolerances active_tolerances = Tolerances::fit;
    Handle(ShapeProcess_UOperator) registered_ = find_operator();
    ShapeProcess_UOperator host_operator_ = *registered_;
};

#else

/// The translators ask a container of tools for the repair.
class QuickRepair::Hook {
public:
    explicit Hook(Tolerances tolerances) {
        ShapeAlgo::AlgoContainer()->SetToolContainer(new Tools(tolerances));
    }
    ~Hook() { ShapeAlgo::AlgoContainer()->SetToolContainer(host_tools_); }

private:
    class Tools : public ShapeAlgo_ToolContainer {
    public:
        explicit Tools(Tolerances tolerances) : tolerances_(tolerances) {}
        Handle(ShapeFix_Shape) FixShape() const override { return new QuickFix(tolerances_); }

    private:
        Tolerances tolerances_;
    };

    Handle(ShapeAlgo_ToolContainer) host_tools_ = ShapeAlgo::AlgoContainer()->ToolContainer();
};

#endif

QuickRepair::QuickRepair(Tolerances tolerances) : hook_(std::make_unique<Hook>(tolerances)) {}

QuickRepair::~QuickRepair() = default;

void enable_repair(XSControl_Reader& reader) {
    // A reader hands its settings to its actor as it starts on a list, even an empty one.
    using Entities = decltype(reader.GiveList())::element_type;
    reader.TransferList(new Entities);
}

}  // namespace bezkit::formats::detail
