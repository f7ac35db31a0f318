#include <APIHeaderSection_MakeHeader.hxx>
#include <Interface_MSG.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <STEPControl_Reader.hxx>
#include <Standard_Version.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDF_ChildIterator.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_ActorOfFinderProcess.hxx>
#include <Transfer_SimpleBinderOfTransient.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_Controller.hxx>
#include <XSControl_TransferWriter.hxx>
#include <XSControl_WorkSession.hxx>

#include <fmt/format.h>

#include <unordered_set>

#include "formats/step/free_curves.hpp"
#include "formats/step/step.hpp"
#include "formats/step/step_printer.hpp"
#include "formats/step/written_entities.hpp"
#include "model/exchange.hpp"
#include "model/occt_session.hpp"
#include "model/step_units.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/collections.hpp"

namespace bezkit::formats::detail {
namespace {

/// Returns the names of edges, which OCCT does not write.
NameOfEdge protect_names(const Model& model) {
    NameOfEdge edge_names;
    for (const TDF_Label& label : shape_labels(model)) {
        std::string name = given_name(label);
        if (name.empty()) continue;
        name = StepPrinter::protect(name);
        set_name(label, name);
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(label);
        if (shape.ShapeType() == TopAbs_EDGE) edge_names[shape.TShape().get()] = name;
    }
    return edge_names;
}

/// A model of edges alone gets the representation that the standard has for it.
STEPControl_StepModelType representation(const Model& model) {
    const TopoDS_Shape shape = whole_shape(model);
    const bool only_edges = !TopExp_Explorer(shape, TopAbs_FACE).More() &&
                            !TopExp_Explorer(shape, TopAbs_VERTEX, TopAbs_EDGE).More();
    return only_edges ? STEPControl_GeometricCurveSet : STEPControl_AsIs;
}

/// OCCT writes each solid, shell and loose face by itself.
bool shares_edges_between_items(const TopoDS_Shape& shape) {
    occt::detail::ShapeSet items;
    occt::detail::ShapeSet seen;
    for (const auto& [kind, outside] : {std::pair{TopAbs_SOLID, TopAbs_SHAPE},
                                        {TopAbs_SHELL, TopAbs_SOLID},
                                        {TopAbs_FACE, TopAbs_SHELL}}) {
        for (TopExp_Explorer item(shape, kind, outside); item.More(); item.Next()) {
            if (!items.Add(item.Current())) continue;
            for (const TopoDS_Shape& edge : bounding_edges(item.Current())) {
                if (!seen.Add(edge)) return true;
            }
        }
    }
    return false;
}

/// While the result lives, faces are turned to STEP's conventions, and changed in no other way.
/// Left to itself, OCCT 8.0 drops every cone that narrows along its axis.
std::shared_ptr<void> prepare_faces([[maybe_unused]] const STEPControl_Writer& writer) {
#if OCC_VERSION_HEX >= 0x070900
    // All writers share these flags, and there is no call that would mark them as unset again.
    using Flags = XSAlgo_ShapeProcessor::ProcessingFlags;
    const auto actor = writer.WS()->NormAdaptor()->ActorWrite();
    auto& flags = const_cast<Flags&>(actor->GetShapeProcessFlags());
    const Flags of_host = flags;
    flags = {ShapeProcess::OperationsFlags().set(ShapeProcess::Operation::DirectFaces), true};
    return {&flags, [of_host](Flags* shared) { *shared = of_host; }};
#else
    return nullptr;
#endif
}

void print(const Handle(StepData_StepModel) & entities, std::ostream& out) {
    APIHeaderSection_MakeHeader(entities).SetOriginatingSystem(
        new TCollection_HAsciiString("bezkit"));
    StepData_StepWriter lines(entities);
    use_all_digits(lines.FloatWriter());
    lines.SendModel(Handle(StepData_Protocol)::DownCast(entities->Protocol()));
    StepPrinter printer(out);
    for (int i = 1; i <= lines.NbLines(); ++i) printer.print(lines.Line(i)->ToCString());
}

void configure_step_writer(OcctSession& session, double file_unit, Notes& notes) {
    session.set("write.step.unit", unit_name(file_unit, notes));
    session.set("write.step.schema", "AP214IS");
    session.set("write.step.nonmanifold", "Off");
    session.set("write.step.product.name", "part");
    session.set("write.stepcaf.subshapes.name", "On");
    session.set("write.precision.mode", "Average");
    // Curves on surfaces are optional, would have the old parameter, and readers make their own.
    session.set("write.surfacecurve.mode", "Off");
}

/// The entities of a file of this shape, under the session's settings. A writer empties its model
/// when it ends.
Handle(StepData_StepModel)
    entities_of_shape(const TopoDS_Shape& shape, STEPControl_Writer& writer) {
    step::apply_settings(*writer.Model());
    const std::shared_ptr<void> faces_prepared = prepare_faces(writer);
    writer.Transfer(shape, STEPControl_AsIs);
    return writer.Model();
}

Handle(StepShape_FaceSurface) only_face(const StepData_StepModel& entities) {
    for (int i = 1; i <= entities.NbEntities(); ++i) {
        if (auto face = Handle(StepShape_FaceSurface)::DownCast(entities.Value(i))) return face;
    }
    throw Undefined("OCCT cannot write a face's p-curves");
}

/// OCCT writes p-curves for all faces or for none, so those that need them are transferred again.
void add_pcurves(const std::vector<TopoDS_Face>& faces, const Transfer_FinderProcess& transfer,
                 StepData_StepModel& entities, OcctSession& session) {
    if (faces.empty()) return;
    session.set("write.surfacecurve.mode", "On");
    std::unordered_set<const TopoDS_TShape*> wanted;
    for (const TopoDS_Face& face : faces) wanted.insert(face.TShape().get());
    std::unordered_set<const StepShape_FaceSurface*> done;
    for (int i = 1; i <= transfer.NbMapped(); ++i) {
        const auto mapper = Handle(TransferBRep_ShapeMapper)::DownCast(transfer.Mapped(i));
        if (mapper.IsNull() || !wanted.contains(mapper->Value().TShape().get())) continue;
        // A face that several solids share has an entity in each.
        for (auto result = transfer.MapItem(i); result; result = result->NextResult()) {
            const auto simple = Handle(Transfer_SimpleBinderOfTransient)::DownCast(result);
            if (simple.IsNull()) continue;
            const auto face = Handle(StepShape_FaceSurface)::DownCast(simple->Result());
            if (face.IsNull() || !done.insert(face.get()).second) continue;
            STEPControl_Writer writer;
            graft_pcurves(*only_face(*entities_of_shape(mapper->Value(), writer)), *face, entities);
        }
    }
}

TopoDS_Shape through_step(const TopoDS_Shape& shape, const occt::detail::Trial& trial,
                          double file_unit) {
    OcctSession session(OcctSession::Translator::step);
    Notes unused;
    configure_step_writer(session, file_unit, unused);
    // This is what OCCT's writer makes of a part's average tolerance.
    session.set("write.precision.mode", "User");
    session.set("write.precision.val",
                fmt::format("{}", Interface_MSG::Intervalled(1.5 * trial.tolerance)));
    return shape_or_null([&] {
        STEPControl_Writer writer;
        const Handle(StepData_StepModel) entities = entities_of_shape(shape, writer);
        add_pcurves(trial.faces_with_pcurves, *writer.WS()->TransferWriter()->FinderProcess(),
                    *entities, session);
        correct_written_curves(*entities);
        STEPControl_Reader reader;
        reader.WS()->SetModel(entities);
        reader.WS()->InitTransferReader(4);
        reader.TransferRoots();
        return reader.OneShape();
    });
}

}  // namespace

occt::detail::Destination step_destination(const Model& model) {
    occt::detail::Destination step{occt::detail::PCurves::ignore};
    step.read_back = [unit = model.file_unit](const auto& shape, const auto& trial) {
        return through_step(shape, trial, unit);
    };
    for (TDF_ChildIterator part(parts_label(model)); part.More(); part.Next()) {
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(part.Value());
        if (shape.IsNull() || XCAFDoc_ShapeTool::IsAssembly(part.Value())) continue;
        step.parts.push_back(shape);
    }
    return step;
}

Notes write_step(const Model& model, std::ostream& out, const Progress& progress) {
    Notes notes;
    OcctSession session(OcctSession::Translator::step);
    configure_step_writer(session, model.file_unit, notes);

    const NameOfEdge edge_names = protect_names(model);
    STEPCAFControl_Writer writer;
    step::apply_settings(*writer.ChangeWriter().Model());
    if (is_empty(model)) {
        print(writer.ChangeWriter().Model(), out);
        return notes;
    }
    const std::shared_ptr<void> faces_prepared = prepare_faces(writer.Writer());
    translate(progress, [&](const Message_ProgressRange& range) {
        return writer.Transfer(model.xcaf, representation(model), nullptr, range);
    });
    const auto& transfer = *writer.Writer().WS()->TransferWriter()->FinderProcess();
    WrittenEdges written(transfer);
    finish_free_curves(transfer, edge_names, written);
    written.check(model, notes);
    if (shares_edges_between_items(whole_shape(model))) {
        notes.emplace_back(
            "an edge that separate shells or faces share is written for each of them");
    }
    const Handle(StepData_StepModel) entities = writer.ChangeWriter().Model();
    if (model.keeps_closed_wires) join_closed_wires(transfer, *entities);
    add_pcurves(model.faces_with_pcurves, transfer, *entities, session);
    correct_written_curves(*entities);
    print(entities, out);
    return notes;
}

}  // namespace bezkit::formats::detail
