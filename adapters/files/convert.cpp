// From a file or a document to a file.

#include "files/convert.hpp"

#include <TopExp_Explorer.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <algorithm>

#include "document/faces.hpp"
#include "drawing/view.hpp"
#include "files/file_errors.hpp"
#include "files/output_ending.hpp"
#include "files/output_file.hpp"
#include "files/overwriting.hpp"
#include "files/read.hpp"
#include "files/request_checks.hpp"
#include "files/request_notes.hpp"
#include "files/selection.hpp"
#include "formats/curve_file/curve_file.hpp"
#include "model/occt_session.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/arc_conversion.hpp"
#include "occt/edge_limits.hpp"
#include "occt/topology_copy.hpp"

namespace bezkit::formats {
namespace {

void add_notes(Summary& summary, const detail::Notes& notes) {
    summary.notes.insert(summary.notes.end(), notes.begin(), notes.end());
}

Summary with_request_notes(Summary summary, const detail::InputFacts& input,
                           const std::filesystem::path& output, const ConvertOptions& options) {
    add_notes(summary, detail::lost_faces(input, output, options));
    add_notes(summary, detail::idle_options(input, output, options, summary));
    return summary;
}

detail::InputFacts facts_of(const Document& document) {
    return {false, bezkit::detail::came_from_faces(document), summarise(document).highest_degree};
}

Summary write_paths(Document document, const detail::OutputFile& file) {
    const double file_unit = millimetres(document.unit);
    return file.write({std::move(document)}, file_unit);
}

Summary convert_document(Document document, const detail::OutputFile& file,
                         const std::filesystem::path& output, const ConvertOptions& options) {
    detail::refuse_section(options);
    const detail::InputFacts facts = facts_of(document);
    return with_request_notes(write_paths(std::move(document), file), facts, output, options);
}

ReadOptions reading_for(const detail::OutputFile& file, const ConvertOptions& options) {
    ReadOptions reading = options.read;
    reading.tolerance = file.reading_tolerance();
    return reading;
}

/// IGES repeats a part for each instance.
void check_iges_size(const detail::Model& model, const ConvertOptions& options) {
    ConversionOptions curves = occt::detail::keeping_arcs(options.curves);
    curves.tolerance *= millimetres(options.read.unit);
    occt::detail::check_edge_limits(detail::whole_shape(model), curves,
                                    occt::detail::Instances::copied,
                                    bezkit::detail::iges_segment_limit);
}

Summary convert_model(detail::Model& model, const std::filesystem::path& input,
                      const detail::OutputFile& file, const std::filesystem::path& output,
                      const ConvertOptions& options) {
    detail::note_what_is_not_carried(model);
    const bool keeps_faces = file.takes_faces_of(model);
    const detail::InputFacts facts{
        .is_model = true,
        .has_faces = TopExp_Explorer(detail::whole_shape(model), TopAbs_FACE).More(),
        .cut_into_arcs = file.takes_faces() && !keeps_faces};
    if (options.read.progress) options.read.progress("converting", 0);
    if (keeps_faces) {
        if (detail::format_for_output(output)->name == "IGES") check_iges_size(model, options);
        return with_request_notes(file.write(model, input), facts, output, options);
    }
    detail::Wireframe wireframe = detail::naming_the_file(input, [&] {
        return detail::wireframe_of(model, options.section, reading_for(file, options));
    });
    model.xcaf.Nullify();
    return with_request_notes(file.write(std::move(wireframe), model.file_unit), facts, output,
                              options);
}

}  // namespace

std::string to_curve_file(const Document& document) {
    return detail::write_curve_file(document);
}

std::vector<std::string> write(const Document& document, const std::filesystem::path& file,
                               const DrawingOptions& options) {
    Document curves = document;
    curves.notes.clear();
    const detail::InputFacts facts = facts_of(curves);
    ConvertOptions unchanged;
    unchanged.curves.tolerance = options.tolerance;
    unchanged.drawing = options;
    Summary summary = write_paths(std::move(curves), detail::OutputFile(file, unchanged));
    // The tolerance is for any format that may need it, so it is never idle.
    ConvertOptions asked;
    asked.read.unit = document.unit;
    asked.drawing = options;
    return with_request_notes(std::move(summary), facts, file, asked).notes;
}

Summary convert(const std::filesystem::path& input, const std::filesystem::path& output,
                const ConvertOptions& options) {
    const detail::OutputFile file(output, options);
    detail::spare_input(input, output, detail::Carried::model, options);
    const bool needs_faces = file.takes_faces() || detail::picks_face_or_section(options);
    auto content =
        detail::read_content(input, reading_for(file, options),
                             needs_faces ? detail::Need::whole_model : detail::Need::curves);
    if (Document* document = std::get_if<Document>(&content)) {
        return convert_document(std::move(*document), file, output, options);
    }
    return convert_model(std::get<detail::Model>(content), input, file, output, options);
}

Summary convert(Document document, const std::filesystem::path& output,
                const ConvertOptions& options) {
    return convert_document(std::move(document), detail::OutputFile(output, options), output,
                            options);
}

Summary detail::write_result(Document document, const std::filesystem::path& file,
                             ConvertOptions options, const std::optional<DrawingHints>& picked) {
    document.notes.clear();
    const InputFacts facts = facts_of(document);
    if (picked) {
        document.from_faces = false;
        DrawingOptions& drawing = options.drawing;
        drawing.gap = std::max(drawing.gap, picked->gap);
        // The command may have turned the curves out of their plane.
        if (!drawing.view && picked->side &&
            faces_viewer(control_points(document), view_from(*picked->side),
                         options.curves.tolerance)) {
            drawing.view = picked->side;
        }
    }
    Summary summary = write_paths(std::move(document), OutputFile(file, options));
    add_notes(summary, lost_faces(facts, file, {}));
    return summary;
}

Summary detail::convert_shape_to_file(const TopoDS_Shape& shape,
                                      const std::filesystem::path& output,
                                      const ConvertOptions& options) {
    const OutputFile file(output, options);
    Model model = empty_model();
    naming_the_file(output, [&] {
        const OcctSession session(OcctSession::Translator::none);
        XCAFDoc_DocumentTool::ShapeTool(model.xcaf->Main())
            ->AddShape(occt::detail::TopologyCopies()(shape), /*makeAssembly=*/false);
    });
    return convert_model(model, output, file, output, options);
}

}  // namespace bezkit::formats
