#include "files/file_to_shape.hpp"

#include <algorithm>

#include "document/idle_options.hpp"
#include "files/file_errors.hpp"
#include "files/read.hpp"
#include "files/request_checks.hpp"
#include "files/request_notes.hpp"
#include "files/selection.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/bezier_form.hpp"
#include "occt/edge_conversion.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail {
namespace {

occt::ConvertedShape shape_with_faces(const Model& model, const ConvertOptions& options) {
    const double unit = millimetres(options.read.unit);
    ConversionOptions curves = options.curves;
    curves.tolerance *= unit;
    occt::ConvertedShape converted = occt::convert(whole_shape(model), curves);
    Summary& summary = converted.summary;
    summary.largest_deviation /= unit;
    summary.unit = options.read.unit;
    summary.notes.insert(summary.notes.end(), model.notes.begin(), model.notes.end());
    return converted;
}

occt::ConvertedShape shape_of_edges(Wireframe all, const ConvertOptions& options) {
    Document paths = select(std::move(all), options).document;
    ConversionOptions curves = options.curves;
    constexpr int highest = occt::detail::highest_degree;
    if (!curves.arcs && summarise(paths).highest_degree > highest)
        curves.limits.max_degree = std::min(curves.limits.max_degree.value_or(highest), highest);
    paths = bezkit::convert(std::move(paths), curves);
    Summary summary = summarise(paths);
    if (curves.keep_analytic && !curves.arcs) {
        summary.notes.push_back(bezkit::detail::no_effect(
            "keep-analytic", "on a result that holds only Bézier segments"));
    }
    return {occt::detail::to_shape(in_unit(std::move(paths), Unit::millimetre),
                                   occt::detail::edge_curves(curves)),
            std::move(summary)};
}

}  // namespace

occt::ConvertedShape convert_file_to_shape(const std::filesystem::path& input,
                                           const ConvertOptions& options) {
    check_options(options);
    ReadOptions reading = options.read;
    reading.tolerance = occt::detail::first_step_tolerance(options.curves);
    auto content = read_content(input, reading, Need::whole_model);
    occt::ConvertedShape converted = naming_the_file(input, [&] {
        if (Document* document = std::get_if<Document>(&content)) {
            refuse_section(options);
            return shape_of_edges({std::move(*document)}, options);
        }
        const Model& model = std::get<Model>(content);
        return options.curves_only || !picking_option(options).empty()
                   ? shape_of_edges(wireframe_of(model, options.section, reading), options)
                   : shape_with_faces(model, options);
    });
    for (std::string& note : bezkit::detail::idle_curve_options(options.curves, converted.summary))
        converted.summary.notes.push_back(std::move(note));
    return converted;
}

}  // namespace bezkit::formats::detail
