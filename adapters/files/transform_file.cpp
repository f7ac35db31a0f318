#include "files/transform_file.hpp"

#include "document/transformed.hpp"
#include "files/convert.hpp"
#include "files/file_errors.hpp"
#include "files/output_file.hpp"
#include "files/overwriting.hpp"
#include "files/read.hpp"
#include "model/transformed_model.hpp"
#include "occt/shape_conversion.hpp"

namespace bezkit::formats::detail {
namespace {

/// That lines and conics stay what they are goes without saying here.
Notes notes_of_transform(Summary summary) {
    std::erase_if(summary.notes, [](const std::string& note) {
        return note.starts_with(occt::detail::analytic_edges_kept);
    });
    return summary.notes;
}

}  // namespace

std::vector<std::string> transform_file(const std::filesystem::path& input,
                                        const std::filesystem::path& output,
                                        const bezkit::detail::Affine& map,
                                        const ReadOptions& reading, bool overwrite_inputs) {
    const ConvertOptions options{.read = reading,
                                 .curves = {.tolerance = reading.tolerance, .keep_analytic = true},
                                 .overwrite_inputs = overwrite_inputs};
    const OutputFile file(output, options);
    spare_input(input, output, Carried::model, options);
    auto content = read_content(input, reading, Need::whole_model);
    if (Model* model = std::get_if<Model>(&content)) {
        bezkit::detail::Affine in_millimetres = map;
        in_millimetres.origin *= millimetres(reading.unit);
        note_what_is_not_carried(*model);
        if (const std::optional<Model> image = transformed(*model, in_millimetres))
            return notes_of_transform(file.write(*image, input));
        spare_input(input, output, Carried::paths, options);
        model->notes.emplace_back(faces_not_transformed);
        Document edges = naming_the_file(input, [&] { return to_document(*model, reading); });
        content = std::move(edges);
    }
    auto& curves = std::get<Document>(content);
    Notes notes = curves.notes;
    const Summary written = write_result(
        bezkit::detail::transformed(std::move(curves), map), output,
        {.curves = {.tolerance = reading.tolerance}, .drawing = {.gap = reading.tolerance}});
    notes.insert(notes.end(), written.notes.begin(), written.notes.end());
    return notes;
}

std::vector<std::string> write_transformed(const TopoDS_Shape& shape,
                                           const std::filesystem::path& output) {
    const bool holds_faces = std::holds_alternative<ModelFormat>(output_format(output));
    return notes_of_transform(
        convert_shape_to_file(shape, output, {.curves = {.keep_analytic = holds_faces}}));
}

}  // namespace bezkit::formats::detail
