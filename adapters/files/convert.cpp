// From a file or a document to a file.

#include <bezkit/formats.hpp>

#include "files/file_errors.hpp"
#include "files/output_file.hpp"
#include "files/read.hpp"
#include "formats/curve_file/curve_file.hpp"

namespace bezkit::formats {
namespace {

Summary write_document(Document document, const detail::OutputFile& output,
                       const ConvertOptions& options) {
    if (options.section) throw InvalidArgument("a section needs faces; the input has only curves");
    const double file_unit = millimetres(document.unit);
    return output.write({std::move(document)}, file_unit);
}

detail::Wireframe wireframe_of(const detail::Model& model, const std::optional<Plane>& section,
                               const ReadOptions& options) {
    if (!section) return detail::to_wireframe(model, options);
    detail::Wireframe wireframe = detail::cut(model, *section, options);
    if (wireframe.edges.empty()) throw InvalidArgument("the plane of the section cuts no face");
    return wireframe;
}

}  // namespace

std::string to_curve_file(const Document& document) {
    return detail::write_curve_file(document);
}

std::vector<std::string> write(const Document& document, const std::filesystem::path& file,
                               const DrawingOptions& options) {
    Document curves = document;
    curves.notes.clear();
    const ConvertOptions unchanged{.curves = {.tolerance = options.tolerance}, .drawing = options};
    return convert(std::move(curves), file, unchanged).notes;
}

Summary convert(const std::filesystem::path& input, const std::filesystem::path& output,
                const ConvertOptions& options) {
    const detail::OutputFile file(output, options);
    ReadOptions reading = options.read;
    reading.tolerance = file.reading_tolerance();
    const bool needs_faces = file.takes_faces() || options.section || options.face;
    auto content = detail::read_content(
        input, reading, needs_faces ? detail::Need::whole_model : detail::Need::curves);
    if (Document* document = std::get_if<Document>(&content)) {
        return write_document(std::move(*document), file, options);
    }

    detail::Model& model = std::get<detail::Model>(content);
    for (const std::string& what : model.not_carried) {
        model.notes.push_back("not in the output: " + what);
    }
    if (reading.progress) reading.progress("converting", 0);
    if (file.takes_faces()) return file.write(model, input);
    detail::Wireframe wireframe = detail::naming_the_file(
        input, [&] { return wireframe_of(model, options.section, reading); });
    model.xcaf.Nullify();
    return file.write(std::move(wireframe), model.file_unit);
}

Summary convert(Document document, const std::filesystem::path& output,
                const ConvertOptions& options) {
    return write_document(std::move(document), detail::OutputFile(output, options), options);
}

}  // namespace bezkit::formats
