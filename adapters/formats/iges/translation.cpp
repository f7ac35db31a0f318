#include "formats/iges/translation.hpp"

#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESReaderData.hxx>
#include <IGESData_IGESReaderTool.hxx>
#include <IGESData_NameEntity.hxx>
#include <IGESData_Protocol.hxx>
#include <IGESGeom_Line.hxx>
#include <IGESToBRep_Actor.hxx>
#include <IGESToBRep_TopoCurve.hxx>
#include <Interface_Check.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <Interface_Static.hxx>
#include <Message_ProgressScope.hxx>
#include <Precision.hxx>
#include <TDF_ChildIterator.hxx>
#include <TDataStd_Name.hxx>
#include <TransferBRep.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XSControl_TransferReader.hxx>

#include <algorithm>

#include "formats/iges/records.hpp"
#include "model/edge_names.hpp"
#include "model/occt_crashes.hpp"
#include "model/repair.hpp"
#include "model/work_session.hpp"
#include "source/encoding.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::iges {
namespace {

Interface_ParamType occt_type(Kind kind) {
    constexpr std::array types{Interface_ParamVoid, Interface_ParamInteger, Interface_ParamReal,
                               Interface_ParamText, Interface_ParamMisc};
    return types.at(static_cast<std::size_t>(kind));
}

void add_global_section(const IgesFile& file, IGESData_IGESReaderData& data) {
    constexpr std::size_t most = 26;
    constexpr std::size_t unit_name = 14;
    for (std::size_t i = 0; i < std::min(file.global.size(), most); ++i) {
        const char* text = file.texts.data() + file.global[i].text;
        data.AddGlobal(occt_type(file.global[i].kind),
                       i == unit_name ? to_upper(text).c_str() : text);
    }
    data.SetGlobalSection();
}

void add_entry(const Entity& entity, int number, IGESData_IGESReaderData& data) {
    const auto field = [](std::string text) { return text.append(8, ' ').substr(0, 8); };
    const std::string blank = field("");
    std::apply(
        [&](auto... numbers) {
            data.SetDirPart(number, numbers..., blank.c_str(), blank.c_str(),
                            field(entity.label).c_str(), field(entity.subscript).c_str());
        },
        entity.fields);
}

void add_entity(const IgesFile& file, const Entity& entity, int number,
                IGESData_IGESReaderData& data) {
    add_entry(entity, number, data);
    for (const auto& [kind, start] : entity.parameters) {
        // Any whole number may be a pointer: only the entity's type can tell.
        const char* text = file.texts.data() + start;
        const int pointer = kind == Kind::integer ? to_integer(text).value_or(0) : 0;
        const std::size_t target = pointee(file, pointer).value_or(file.entities.size());
        data.AddParam(number, text, occt_type(kind),
                      pointer == 0 ? 0 : static_cast<int>(target) + 1);
    }
    if (entity.parameters.empty()) data.AddParam(number, "0", Interface_ParamInteger);
    data.InitParams(number);
}

/// OCCT passes over a pointer that leads nowhere. Such pointers lead to this colour instead, which
/// comes after the last entity, so that it shows which entities follow one.
void add_nowhere(const IgesFile& file, IGESData_IGESReaderData& data) {
    Entity black;
    black.fields[type] = black.fields[type_again] = 314;
    const int number = static_cast<int>(file.entities.size()) + 1;
    add_entry(black, number, data);
    data.AddParam(number, "314", Interface_ParamInteger);
    for (int i = 0; i < 3; ++i) data.AddParam(number, "0.", Interface_ParamReal);
    data.InitParams(number);
}

void fill(const Handle(IGESData_IGESModel) & model, const IgesFile& file,
          const std::vector<bool>& dropped, const Handle(IGESData_Protocol) & protocol) {
    std::size_t parameters = 4;
    for (const Entity& entity : file.entities) parameters += entity.parameters.size() + 1;
    const Handle(IGESData_IGESReaderData) data = new IGESData_IGESReaderData(
        static_cast<int>(file.entities.size()) + 1, static_cast<int>(parameters));
    add_global_section(file, *data);
    const Entity null;
    for (Index i = 0; i < file.entities.size(); ++i)
        add_entity(file, dropped[i] ? null : file.entities[i], static_cast<int>(i) + 1, *data);

    add_nowhere(file, *data);
    IGESData_IGESReaderTool tool(data, protocol);
    tool.Prepare({});
    tool.SetErrorHandle(true);
    tool.LoadModel(model);
}

/// OCCT takes each byte of a subfigure's name for a character, which is right only for Latin-1.
void decode_names(const Model& model) {
    for (TDF_ChildIterator label(XCAFDoc_DocumentTool::ShapesLabel(model.xcaf->Main()), true);
         label.More(); label.Next()) {
        Handle(TDataStd_Name) name;
        if (!label.Value().FindAttribute(TDataStd_Name::GetID(), name) || !name->Get().IsAscii())
            continue;
        const std::u16string_view characters(name->Get().ToExtString(), name->Get().Length());
        if (std::all_of(characters.begin(), characters.end(), [](char16_t c) { return c < 128; }))
            continue;
        name->Set(TCollection_ExtendedString(
            as_utf8({characters.begin(), characters.end()}).c_str(), true));
    }
}

std::string first_failure(const Handle(Interface_Check) & check) {
    return check && check->NbFails() > 0 ? std::string(trimmed(check->CFail(1))) : "";
}

}  // namespace

Translation::Translation(const IgesFile& file, const std::vector<bool>& dropped)
    : IGESCAFControl_Reader(WorkSession::make("IGES")), model_(new IGESData_IGESModel) {
    const auto protocol = Handle(IGESData_Protocol)::DownCast(WS()->Protocol());
    catching_occt_crashes([&] {
        Handle(WorkSession)::DownCast(WS())->load(model_,
                                                  [&] { fill(model_, file, dropped, protocol); });
    });
    if (std::size_t(model_->NbEntities()) != file.entities.size() + 1)
        throw Unreadable("it is too damaged for OCCT to load");
    // The one that all readers share keeps whatever repair a host application has chosen.
    const Handle(IGESToBRep_Actor) actor = new IGESToBRep_Actor;
    actor->SetModel(model_);
    actor->SetContinuity(Interface_Static::IVal("read.iges.bspline.continuity"));
    WS()->TransferReader()->SetActor(actor);
    enable_repair(*this);
    process_ = WS()->TransferReader()->TransientProcess();
}

std::vector<Graph::Link> Translation::links() const {
    std::vector<Graph::Link> found;
    for (Index parent = 0; parent < nowhere(); ++parent) {
        for (Interface_EntityIterator child = WS()->Graph().Shareds(entity_at(parent));
             child.More(); child.Next()) {
            const auto index = static_cast<Index>(model_->Number(child.Value()) - 1);
            if (index < nowhere()) found.push_back({parent, index});
        }
    }
    return found;
}

std::vector<Index> Translation::roots() {
    std::vector<Index> found;
    catching_occt_crashes([&] { NbRootsForTransfer(); });
    for (const Handle(Standard_Transient) & root : theroots)
        found.push_back(model_->Number(root) - 1);
    return found;
}

std::string Translation::misreading(Index entity) const {
    const int number = static_cast<int>(entity) + 1;
    return model_->IsErrorEntity(number) ? first_failure(model_->Check(number, true)) : "";
}

bool Translation::points_nowhere(Index entity) const {
    const auto count = [&](const Interface_EntityIterator& targets) {
        int found = 0;
        for (targets.Start(); targets.More(); targets.Next())
            found += targets.Value() == entity_at(nowhere());
        return found;
    };
    const int pointers = count(WS()->Graph().Shareds(entity_at(entity)));
    return pointers > 0 &&
           pointers > count(model_->Entity(static_cast<int>(entity) + 1)->Properties());
}

bool Translation::is_point_like(Index entity) const {
    const auto line = Handle(IGESGeom_Line)::DownCast(entity_at(entity));
    return line && line->StartPoint().IsEqual(line->EndPoint(), Precision::Confusion());
}

TopoDS_Shape Translation::trial_curve(Index entity) const {
    TopoDS_Shape made;
    try {
        catching_occt_crashes([&] {
            IGESToBRep_TopoCurve curves;
            curves.SetModel(model_);
            curves.SetContinuity(Interface_Static::IVal("read.iges.bspline.continuity"));
            if (const double resolution = model_->GlobalSection().Resolution(); resolution > 1e-8)
                curves.SetEpsGeom(resolution);
            made = curves.TransferTopoCurve(model_->Entity(static_cast<int>(entity) + 1));
        });
    } catch (const Unreadable&) {
        return {};
    }
    return made;
}

void Translation::transfer(const Progress& progress, const std::function<bool(Index)>& prepare) {
    catching_occt_crashes(progress, [&](const Message_ProgressRange& range) {
        const auto all = theroots;
        theroots.Clear();
        Message_ProgressScope steps(range, nullptr, all.Length());
        for (const Handle(Standard_Transient) & root : all) {
            const Message_ProgressRange step = steps.Next();
            if (!steps.More() || !prepare(model_->Number(root) - 1)) continue;
            if (!process_->IsBound(root)) WS()->TransferReader()->TransferOne(root, false, step);
            // OCCT throws if it is asked again for what has failed.
            if (has_shape(model_->Number(root) - 1)) theroots.Append(root);
        }
    });
}

void Translation::give_shape(Index entity, const TopoDS_Shape& shape) {
    if (shape.IsNull()) return;
    process_->Unbind(entity_at(entity));
    TransferBRep::SetShapeResult(process_, entity_at(entity), shape);
}

TopoDS_Shape Translation::transfer_one(Index entity) {
    if (!has_shape(entity)) WS()->TransferReader()->TransferOne(entity_at(entity), false);
    return TransferBRep::ShapeResult(process_, entity_at(entity));
}

void Translation::add_to(detail::Model& model, Need need) {
    // Colours stay on for curves too: with them OCCT labels the sub-shapes that it then names.
    SetLayerMode(need == Need::whole_model);
    // The shapes are not made again: OCCT finds them bound to their entities.
    catching_occt_crashes([&] { Transfer(model.xcaf); });
    decode_names(model);
    name_free_curves(model);
}

void Translation::name_free_curves(const detail::Model& model) const {
    EdgeNames names;
    for (int number = 1; number <= model_->NbEntities(); ++number) {
        const Handle(IGESData_IGESEntity) entity = model_->Entity(number);
        // The short label of a directory entry mostly says only "LINE" or the like.
        if (entity->NbTypedProperties(STANDARD_TYPE(IGESData_NameEntity)) != 1 ||
            !entity->NameValue())
            continue;
        names.add(TransferBRep::ShapeResult(process_, entity),
                  as_utf8(entity->NameValue()->ToCString()));
    }
    for (TDF_ChildIterator part(XCAFDoc_DocumentTool::ShapesLabel(model.xcaf->Main())); part.More();
         part.Next()) {
        names.label_edges_of(part.Value());
    }
}

bool Translation::has_shape(Index entity) const {
    return process_ && !TransferBRep::ShapeResult(process_, entity_at(entity)).IsNull();
}

std::string Translation::complaint(Index entity) const {
    return process_ ? first_failure(process_->Check(entity_at(entity))) : "";
}

}  // namespace bezkit::formats::detail::iges
