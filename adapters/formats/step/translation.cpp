#include "formats/step/translation.hpp"

#include <Interface_Check.hxx>
#include <StepBasic_Document.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinitionWithAssociatedDocuments.hxx>
#include <StepGeom_CartesianTransformationOperator.hxx>
#include <StepGeom_CompositeCurveSegment.hxx>
#include <StepGeom_Direction.hxx>
#include <StepGeom_OffsetCurve3d.hxx>
#include <StepGeom_Pcurve.hxx>
#include <StepGeom_Placement.hxx>
#include <StepGeom_Point.hxx>
#include <StepGeom_Surface.hxx>
#include <StepGeom_SurfaceCurve.hxx>
#include <StepGeom_Vector.hxx>
#include <StepRepr_ItemDefinedTransformation.hxx>
#include <StepRepr_MappedItem.hxx>
#include <StepShape_EdgeCurve.hxx>
#include <StepShape_SolidModel.hxx>
#include <StepShape_TopologicalRepresentationItem.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>

#include <algorithm>

#include "model/edge_names.hpp"
#include "model/occt_crashes.hpp"
#include "model/repair.hpp"
#include "model/step_units.hpp"
#include "model/work_session.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::step {
namespace {

template <class... Types>
bool is_one_of(const Handle(Standard_Transient) & entity) {
    return (entity->IsKind(STANDARD_TYPE(Types)) || ...);
}

/// Whether a wrong parameter could move a curve. OCCT does without p-curves, and what it makes of
/// a set's elements shows in the result.
bool decides_geometry(const Handle(Standard_Transient) & entity) {
    return is_one_of<StepGeom_Point, StepGeom_Direction, StepGeom_Vector, StepGeom_Placement,
                     StepGeom_CartesianTransformationOperator, StepGeom_Curve,
                     StepGeom_CompositeCurveSegment, StepGeom_Surface, StepShape_SolidModel,
                     StepShape_TopologicalRepresentationItem, StepRepr_MappedItem,
                     StepRepr_ItemDefinedTransformation>(entity) &&
           !is_one_of<StepGeom_Pcurve, StepGeom_SurfaceCurve>(entity);
}

/// The first failure that is not about a name or a mere remark on the curve, such as its form.
std::string serious_failure(const Handle(Interface_Check) & check) {
    constexpr std::string_view remarks[] = {
        "name)",   "description)",  "_form)",      "self_intersect)",       "knot_spec)",
        "closed)", "closed_curve)", "transition)", "master_representation)"};
    for (int i = 1; i <= check->NbFails(); ++i) {
        const std::string_view failure = check->CFail(i);
        const auto is_about = [&](std::string_view remark) {
            return failure.find(remark) != std::string_view::npos;
        };
        if (std::none_of(std::begin(remarks), std::end(remarks), is_about))
            return std::string(trimmed(failure));
    }
    return {};
}

/// OCCT keeps its list of roots to itself, and its STEP reader for XCAF holds a reader by value.
struct RootList : XSControl_Reader {
    static auto& of(XSControl_Reader& reader) { return reader.*&RootList::theroots; }
};

}  // namespace

Translation::Translation(const StepFile& file, const Structure& structure, const UnitTable& units,
                         const std::vector<bool>& wanted)
    : file_(file), structure_(structure), reader_(WorkSession::make("STEP")) {
    catching_occt_crashes([&] {
        const auto session = Handle(WorkSession)::DownCast(reader_.ChangeReader().WS());
        const auto protocol = Handle(StepData_Protocol)::DownCast(session->Protocol());
        apply_settings(*model_);
        session->load(model_, [&] { entities_ = to_occt(file, wanted, protocol, model_); });
        process_ = session->TransferReader()->TransientProcess();
        model_->SetLocalLengthUnit(1);
        correct_entities(units);
    });
}

std::vector<Fault> Translation::misread() const {
    std::vector<Fault> faults;
    for (int number = 1; number <= model_->NbEntities(); ++number) {
        if (!model_->IsErrorEntity(number)) continue;
        const Handle(Standard_Transient)& entity = model_->Value(number);
        const auto index = static_cast<Index>(model_->IdentLabel(entity) - 1);
        if (index >= file_.size() || !structure_.shape[index] || !decides_geometry(entity))
            continue;
        const std::string failure = serious_failure(model_->Check(number, true));
        if (failure.empty()) continue;
        const std::span<const Index> children = structure_.references.children(index);
        const auto unknown = std::find_if(children.begin(), children.end(),
                                          [&](Index child) { return is_unknown(child); });
        faults.push_back(unknown == children.end()
                             ? Fault{index, "is malformed: " + failure}
                             : Fault{*unknown, "is of a type that OCCT cannot read"});
    }
    return faults;
}

void Translation::correct_entities(const UnitTable& units) {
    // OCCT takes this one length in millimetres, whatever the file's unit.
    for (const Index index : file_.all("OFFSET_CURVE_3D")) {
        const auto curve = Handle(StepGeom_OffsetCurve3d)::DownCast(entities_[index]);
        if (curve) curve->SetDistance(curve->Distance() * units.of(index).length);
    }
    // OCCT takes a name without any ASCII for blank, and then uses the id.
    for (const Index index : file_.all("PRODUCT")) {
        const auto product = Handle(StepBasic_Product)::DownCast(entities_[index]);
        if (product && product->Name() && !trimmed(product->Name()->ToCString()).empty())
            product->SetId(product->Name());
    }
    // We follow part files ourselves. OCCT would open whatever they name, and unchecked.
    for (const Index index : file_.all("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
        const auto product =
            Handle(StepBasic_ProductDefinitionWithAssociatedDocuments)::DownCast(entities_[index]);
        if (product) product->SetDocIds({});
    }
}

void Translation::transfer(const Progress& progress, Need need,
                           const std::function<void()>& prepare) {
    if (model_->NbEntities() == 0) return;
    const QuickRepair repair(need == Need::curves ? QuickRepair::Tolerances::leave
                                                  : QuickRepair::Tolerances::fit);

    catching_occt_crashes(progress, [&](const Message_ProgressRange& range) {
        enable_repair(reader_.ChangeReader());
        prepare();
        reader_.ChangeReader().TransferRoots(range);
    });
}

void Translation::give_shape(Index entity, const TopoDS_Shape& shape) {
    if (is_loaded(entity) && !shape.IsNull() && !process_->IsBound(entities_[entity]))
        TransferBRep::SetShapeResult(process_, entities_[entity], shape);
}

void Translation::give_curve(Index edge, const Handle(Geom_Curve) & curve) {
    const auto own = Handle(StepShape_EdgeCurve)::DownCast(entities_[edge]);
    if (own.IsNull()) return;
    // Other edges may share the entity of its curve.
    const Handle(StepGeom_Curve) stand_in = new StepGeom_Curve;
    own->SetEdgeGeometry(stand_in);
    process_->BindTransient(stand_in, curve);
}

TopoDS_Shape Translation::transfer_one(Index entity) {
    if (is_loaded(entity) && !was_tried(entity))
        reader_.ChangeReader().WS()->TransferReader()->TransferOne(entities_[entity], false);
    return shape(entity);
}

void Translation::take_as_part(Index product) {
    STEPControl_Reader& reader = reader_.ChangeReader();
    reader.NbRootsForTransfer();
    auto& roots = RootList::of(reader);
    for (int i = 1; i <= roots.Length(); ++i) {
        if (roots(i) != entities_[product]) continue;
        roots.Remove(i);
        transfer_one(product);
        return;
    }
}

bool Translation::is_unknown(Index entity) const {
    return is_loaded(entity) && model_->Protocol()->IsUnknownEntity(entities_[entity]);
}

bool Translation::was_tried(Index entity) const {
    return process_ && is_loaded(entity) && process_->MapIndex(entities_[entity]) > 0;
}

TopoDS_Shape Translation::shape(Index entity) const {
    return was_tried(entity) ? TransferBRep::ShapeResult(process_, entities_[entity])
                             : TopoDS_Shape();
}

std::string Translation::complaint(Index entity) const {
    if (!was_tried(entity)) return {};
    const Handle(Interface_Check) check = process_->Check(entities_[entity]);
    return check && check->NbFails() > 0 ? std::string(trimmed(check->CFail(1))) : "";
}

void Translation::add_to(Model& model, Need need, Findings& findings) {
    if (model_->NbEntities() == 0) return;
    // The shapes are not made again: OCCT finds them bound to their entities.
    const auto add = [&](bool with_looks) {
        reader_.SetColorMode(with_looks);
        reader_.SetLayerMode(with_looks);
        reader_.SetPropsMode(with_looks);
        reader_.SetMatMode(with_looks);
        reader_.SetGDTMode(false);
        reader_.SetViewMode(false);
        catching_occt_crashes([&] { reader_.Transfer(model.xcaf); });
    };
    try {
        add(need == Need::whole_model);
    } catch (const Unreadable&) {
        if (need == Need::curves) throw;
        add(false);
        findings.flaw("some of its colours, layers or materials are malformed, and left out");
    }
    name_free_curves();
}

void Translation::name_free_curves() const {
    EdgeNames names;
    for (const Index set : file_.all_like({"GEOMETRIC_SET", "GEOMETRIC_CURVE_SET"})) {
        for (const Index element : structure_.references.children(set)) {
            const auto curve = Handle(StepGeom_Curve)::DownCast(entities_[element]);
            if (curve && curve->Name()) names.add(shape(element), curve->Name()->ToCString());
        }
    }
    for (const TDF_Label& part : reader_.GetShapeLabelMap()) names.label_edges_of(part);
}

TDF_Label Translation::label(Index entity) const {
    const TopoDS_Shape own = shape(entity);
    const TDF_Label* found =
        own.IsNull() ? nullptr : reader_.GetShapeLabelMap().Seek(own.Located({}));
    return found ? *found : TDF_Label();
}

}  // namespace bezkit::formats::detail::step
