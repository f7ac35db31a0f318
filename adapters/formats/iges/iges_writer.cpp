#include <IGESCAFControl_Writer.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESData_IGESWriter.hxx>
#include <IGESData_Protocol.hxx>
#include <IGESSelect_WorkLibrary.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <fmt/format.h>

#include "formats/iges/iges.hpp"
#include "model/exchange.hpp"
#include "model/occt_session.hpp"
#include "model/xcaf_labels.hpp"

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

}  // namespace

Notes write_iges(const Model& model, std::ostream& out, const Progress& progress) {
    Notes notes;
    OcctSession session(OcctSession::Translator::iges);
    session.set("write.iges.unit", unit_name(model, notes));
    // Solids, whose faces share their edges, in place of loose trimmed surfaces.
    session.set("write.iges.brep.mode", "BRep");
    session.set("write.precision.mode", "Average");
    session.set("write.surfacecurve.mode", "On");
    if (has_assembly(model)) {
        notes.emplace_back("the assembly structure is not in the IGES file; each part is placed");
    }

    prepare_names(model, notes);
    IGESCAFControl_Writer writer;
    translate(progress, [&](const Message_ProgressRange& range) {
        return writer.Transfer(model.xcaf, range);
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
