#include <BRep_Tool.hxx>
#include <Geom_Curve.hxx>
#include <IGESCAFControl_Writer.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESData_IGESWriter.hxx>
#include <IGESData_Protocol.hxx>
#include <IGESSelect_WorkLibrary.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_WorkSession.hxx>

#include <fmt/format.h>

#include "formats/iges/iges.hpp"
#include "formats/iges/written_conics.hpp"
#include "model/exchange.hpp"
#include "model/occt_session.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/collections.hpp"
#include "occt/face_protection.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail {
namespace {

/// IGES has fixed columns of ASCII, and no escapes.
std::string printable(const std::string& name) {
    std::string result;
    for (const unsigned char c : name) {
        const bool continues_character = (c & 0xC0) == 0x80;
        if (!continues_character) result += c < ' ' || c > '~' ? '_' : static_cast<char>(c);
    }
    return result;
}

/// OCCT gives a placed part the name of its instance, and needs every instance to have one.
void prepare_names(const Model& model, Notes& notes) {
    int changed = 0;
    for (const TDF_Label& label : shape_labels(model)) {
        TDF_Label part = label;
        XCAFDoc_ShapeTool::GetReferredShape(label, part);
        std::string name = given_name(part);
        if (name.empty()) name = given_name(label);
        if (name.empty() && XCAFDoc_ShapeTool::IsSubShape(label)) continue;
        const std::string written = name.empty() ? "part" : printable(name);
        if (part == label && !name.empty() && written != name) ++changed;
        set_name(label, written);
    }
    if (changed > 0) {
        notes.push_back(
            fmt::format("names with '_' for characters that IGES cannot hold: {}", changed));
    }
}

/// OCCT's reader cuts a free spline at each knot of full multiplicity, however smooth it is there.
void note_cut_curves(const TopoDS_Shape& shape, Notes& notes) {
    int count = 0;
    for (TopExp_Explorer edge(shape, TopAbs_EDGE, TopAbs_FACE); edge.More(); edge.Next()) {
        TopLoc_Location place;
        Interval range;
        const auto& curve =
            BRep_Tool::Curve(TopoDS::Edge(edge.Current()), place, range.start, range.end);
        if (curve && curve->Continuity() == GeomAbs_C0) ++count;
    }
    if (count == 0) return;
    notes.push_back(fmt::format(
        "free curves of several segments, which OCCT reads from IGES as an edge for each: {}",
        count));
}

/// OCCT's writer has no flag for these, and fails on them or writes a broken shell.
void refuse_inner_faces(const TopoDS_Shape& shape) {
    occt::detail::IndexedShapes faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    std::vector<int> inner;
    for (int i = 1; i <= faces.Extent(); ++i) {
        if (bounds_nothing(faces(i))) inner.push_back(i - 1);
    }
    if (inner.empty()) return;
    throw Undefined("IGES has no place for faces inside a solid or a shell (" +
                    occt::detail::name_faces(inner) + "); a BREP file would hold them");
}

void configure_iges_writer(OcctSession& session, double file_unit, double tolerance, Notes& notes) {
    session.set("write.iges.unit", unit_name(file_unit, notes));
    // Solids, whose faces share their edges, in place of loose trimmed surfaces.
    session.set("write.iges.brep.mode", "BRep");
    session.set("write.precision.mode", "User");
    session.set("write.precision.val", fmt::format("{}", tolerance));
    session.set("write.surfacecurve.mode", "On");
}

/// What OCCT reads from a file of the shape alone. `inspect` sees that file's entities.
TopoDS_Shape through_iges(const TopoDS_Shape& shape, double tolerance, double file_unit,
                          const std::function<void(const IGESData_IGESModel&)>& inspect = {}) {
    OcctSession session(OcctSession::Translator::iges);
    Notes unused;
    configure_iges_writer(session, file_unit, tolerance, unused);
    return shape_or_null([&] {
        IGESControl_Writer writer;
        if (!writer.AddShape(shape)) return TopoDS_Shape();
        writer.ComputeModel();
        if (inspect) inspect(*writer.Model());
        IGESControl_Reader reader;
        reader.WS()->SetModel(writer.Model());
        reader.WS()->InitTransferReader(4);
        reader.TransferRoots();
        return reader.OneShape();
    });
}

bool holds_in_iges(const TopoDS_Edge& edge, double file_unit) {
    if (!is_conic_arc(edge)) return true;
    const TopoDS_Edge alone = occt::detail::free_copy(edge);
    bool is_right = false;
    const TopoDS_Shape read =
        through_iges(alone, Precision::Confusion(), file_unit,
                     [&](const auto& entities) { is_right = has_sound_conic_arc(entities); });
    return is_right && is_same_conic_arc(alone, read);
}

}  // namespace

occt::detail::Destination iges_destination(const Model& model) {
    const double unit = model.file_unit;
    occt::detail::Destination iges{.flattens = true};
    iges.read_back = [unit](const auto& shape, const auto& trial) {
        return through_iges(shape, trial.tolerance, unit);
    };
    iges.holds_analytic = [unit](const auto& edge) { return holds_in_iges(edge, unit); };
    return iges;
}

Notes write_iges(const Model& model, std::ostream& out, const Progress& progress) {
    Notes notes;
    OcctSession session(OcctSession::Translator::iges);
    const TopoDS_Shape shape = whole_shape(model);
    configure_iges_writer(session, model.file_unit, occt::detail::average_tolerance(shape), notes);
    refuse_inner_faces(shape);
    note_cut_curves(shape, notes);
    if (has_assembly(model)) {
        notes.emplace_back("the assembly structure is not in the IGES file; each part is placed");
    }

    prepare_names(model, notes);
    IGESCAFControl_Writer writer;
    translate(progress, [&](const Message_ProgressRange& range) {
        return is_empty(model) || writer.Transfer(model.xcaf, range);
    });
    WrittenEdges(*writer.TransferProcess()).check(model, notes);
    // OCCT would put the user's login name there.
    writer.Model()->ChangeGlobalSection().SetAuthorName(nullptr);
    IGESData_IGESWriter lines(writer.Model());
    use_all_digits(lines.FloatWriter());
    lines.SendModel(IGESSelect_WorkLibrary::DefineProtocol());
    lines.Print(out);
    return notes;
}

}  // namespace bezkit::formats::detail
