#include "formats/reading.hpp"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IGESCAFControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <sstream>

#include "formats/curve_file/curve_file.hpp"
#include "formats/input/source.hpp"
#include "formats/model_curves.hpp"
#include "formats/occt_session.hpp"
#include "occt/guard.hpp"

namespace bezkit::formats {
namespace detail {
namespace {

Model read_step(const Source& source) {
    const OcctSession session(OcctSession::Translator::step);
    Model model = empty_model();
    STEPCAFControl_Reader reader;
    if (!reader.Perform(source.file.c_str(), model.xcaf)) throw Unreadable("it holds no curves");
    TColStd_SequenceOfAsciiString lengths, angles, solid_angles;
    reader.ChangeReader().FileUnits(lengths, angles, solid_angles);
    if (!lengths.IsEmpty() && !lengths.First().IsEmpty())
        model.file_unit = millimetres(parse_unit(lengths.First().ToCString()));
    return model;
}

Model read_iges(const Source& source) {
    const OcctSession session(OcctSession::Translator::iges);
    Model model = empty_model();
    IGESCAFControl_Reader reader;
    if (!reader.Perform(source.file.c_str(), model.xcaf)) throw Unreadable("it holds no curves");
    model.file_unit = reader.IGESModel()->GlobalSection().UnitValue();
    return model;
}

Model read_brep(const Source& source) {
    const OcctSession session(OcctSession::Translator::none);
    std::istringstream in(source.bytes);
    TopoDS_Shape shape;
    BRepTools::Read(shape, in, BRep_Builder());
    if (shape.IsNull()) throw Unreadable("it holds no shape");
    Model model = empty_model();
    XCAFDoc_DocumentTool::ShapeTool(model.xcaf->Main())->AddShape(shape, false);
    return model;
}

}  // namespace

std::variant<Document, Model> read_content(const std::filesystem::path& file,
                                           const ReadOptions& options, Need) {
    const std::string name = file == "-" ? "standard input" : file.string();
    try {
        return occt::detail::guarded<FileError>(name, [&]() -> std::variant<Document, Model> {
            const Source source = load(file);
            const std::string_view start = std::string_view(source.bytes).substr(0, 200);
            if (start.empty()) throw Unreadable("it is empty");
            if (start.starts_with("ISO-10303-21")) return read_step(source);
            if (start.find("CASCADE Topology") != start.npos) return read_brep(source);
            if (start.size() > 80 && start[72] == 'S' && start[0] != '{') return read_iges(source);
            return in_unit(parse_curve_file(source.bytes, options.unit, options.salvage),
                           options.unit);
        });
    } catch (const Unreadable& error) {
        throw FileError(name + ": " + error.what());
    }
}

}  // namespace detail

Document read(const std::filesystem::path& file, const ReadOptions& options) {
    auto content = detail::read_content(file, options, detail::Need::curves);
    if (Document* document = std::get_if<Document>(&content)) return std::move(*document);
    return detail::to_document(std::get<detail::Model>(content), options);
}

}  // namespace bezkit::formats
