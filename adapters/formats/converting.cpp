// From a file or a document to a file: read, pick, convert, write.

#include <bezkit/formats.hpp>

#include <BRep_Tool.hxx>

#include <fmt/core.h>

#include <algorithm>

#include "formats/atomic_write.hpp"
#include "formats/model_curves.hpp"
#include "formats/output/output_formats.hpp"
#include "formats/output/request_checks.hpp"
#include "formats/output/wireframe.hpp"
#include "formats/reading.hpp"
#include "formats/xcaf_labels.hpp"
#include "occt/bezier_form.hpp"
#include "occt/curve_paths.hpp"
#include "occt/guard.hpp"
#include "occt/shape_conversion.hpp"

namespace bezkit::formats {
namespace {

using detail::Model;
using detail::Notes;
using detail::Wireframe;

void append(Notes& notes, const Notes& more) {
    notes.insert(notes.end(), more.begin(), more.end());
}

/// Puts the file's name on a fault of the curves. A wrong argument stays what it is.
template <class Work>
auto blaming(const std::filesystem::path& file, const Work& work) {
    try {
        return occt::detail::guarded<FileError>(file.string(), work);
    } catch (const Undefined& error) {
        throw FileError(fmt::format("{}: {}", file.string(), error.what()));
    } catch (const NotConverged& error) {
        throw FileError(fmt::format("{}: {}", file.string(), error.what()));
    }
}

/// How far apart the ends of edges that share a vertex may be, in the document's unit.
double widest_joint(const Wireframe& wireframe) {
    double widest = 0;
    for (const TopoDS_Edge& edge : wireframe.edges) {
        widest = std::max(widest, 2 * BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX));
    }
    return widest / millimetres(wireframe.document.unit);
}

/// The options, with OCCT's highest degree as a limit and a note on it if a path needs that.
ConversionOptions within_occt(ConversionOptions options, Document& document) {
    constexpr int highest = occt::detail::highest_degree;
    const int degree = summarise(document).highest_degree;
    if (std::min(degree, options.limits.max_degree.value_or(degree)) <= highest) return options;
    document.notes.push_back(fmt::format(
        "degree {} is brought down to {}, the highest that OCCT holds", degree, highest));
    options.limits.max_degree = highest;
    return options;
}

class Conversion {
public:
    /// Refuses a wrong request before any work is done.
    Conversion(const std::filesystem::path& output, const ConvertOptions& options)
        : output_(output), options_(options), format_(detail::output_format(output)) {
        detail::check_request(output, options);
        detail::check_writable(output);
    }

    Summary from_file(const std::filesystem::path& input) const {
        ReadOptions read = options_.read;
        read.tolerance = format_.approximates ? options_.curves.tolerance / 4
                                              : occt::detail::first_step_tolerance(options_.curves);
        const bool keeps_faces = format_.write_model != nullptr && !options_.curves_only &&
                                 options_.paths.empty() && !options_.face && !options_.section;
        const bool needs_faces = keeps_faces || options_.section || options_.face;
        auto content = detail::read_content(
            input, read, needs_faces ? detail::Need::whole_model : detail::Need::curves);
        const Model* model = std::get_if<Model>(&content);
        if (model == nullptr) return from_document(std::get<Document>(std::move(content)));

        report("converting");
        if (keeps_faces)
            return write_model(*model, blaming(input, [&] { return convert(*model); }));
        Wireframe wireframe = blaming(input, [&] {
            return options_.section ? detail::cut(*model, *options_.section, read)
                                    : detail::to_wireframe(*model, read);
        });
        if (options_.section && wireframe.edges.empty()) {
            throw InvalidArgument(fmt::format("{}: the plane cuts no face", input.string()));
        }
        append(wireframe.document.notes, not_carried(*model));
        const double file_unit = model->file_unit;
        content = Document{};
        return write_curves(std::move(wireframe), file_unit);
    }

    Summary from_document(Document document) const {
        if (options_.section)
            throw InvalidArgument("a section needs faces; the input has only curves");
        const double file_unit = millimetres(document.unit);
        return write_curves({std::move(document)}, file_unit);
    }

private:
    void report(std::string_view stage) const {
        if (options_.read.progress) options_.read.progress(stage, 0);
    }

    static Notes not_carried(const Model& model) {
        Notes notes;
        for (const std::string& what : model.not_carried)
            notes.push_back("not in the output: " + what);
        return notes;
    }

    Summary convert(const Model& model) const {
        const double unit = millimetres(options_.read.unit);
        ConversionOptions curves = options_.curves;
        curves.tolerance *= unit;
        Summary summary =
            occt::detail::convert_in_place(detail::whole_shape(model), curves, format_.pcurves);
        summary.unit = options_.read.unit;
        summary.largest_deviation /= unit;
        append(summary.notes, model.notes);
        append(summary.notes, not_carried(model));
        return summary;
    }

    Summary write_model(const Model& model, Summary summary) const {
        write([&](std::ostream& out) { append(summary.notes, format_.write_model(model, out)); });
        return summary;
    }

    void write(const std::function<void(std::ostream&)>& content) const {
        report("writing");
        blaming(output_, [&] { detail::write_atomically(output_, content); });
    }

    /// A flat face is seen from outside, and a section from the side that its normal points to.
    DrawingOptions drawing_options(const Wireframe& wireframe) const {
        DrawingOptions drawing = options_.drawing;
        drawing.tolerance = options_.curves.tolerance;
        drawing.arcs = drawing.arcs || options_.curves.keep_analytic;
        if (options_.face && !drawing.view) {
            drawing.view = detail::outward_normal(wireframe.document, drawing.tolerance);
        }
        if (options_.section) {
            if (!drawing.view) drawing.view = options_.section->normal;
            drawing.gap = std::max(drawing.gap, widest_joint(wireframe));
        }
        return drawing;
    }

    Summary write_curves(Wireframe wireframe, double file_unit) const {
        wireframe = detail::select(std::move(wireframe), options_);
        if (format_.write_model != nullptr)
            return write_free_edges(std::move(wireframe), file_unit);
        const DrawingOptions drawing = drawing_options(wireframe);
        ConversionOptions curves = options_.curves;
        if (format_.approximates) curves.tolerance *= 0.75;
        const Document document = bezkit::convert(std::move(wireframe.document), curves);
        Summary summary = summarise(document);
        write([&](std::ostream& out) {
            const detail::DrawingReport drawn = format_.write_curves(document, drawing, out);
            summary.largest_deviation = std::max(summary.largest_deviation, drawn.deviation);
            if (drawn.segments > 0) {
                summary.segments = drawn.segments;
                summary.highest_degree = drawn.highest_degree;
            }
            summary.exact -= drawn.approximated;
            summary.approximate += drawn.approximated;
            append(summary.notes, drawn.notes);
        });
        return summary;
    }

    Summary write_free_edges(Wireframe wireframe, double file_unit) const {
        const ConversionOptions curves = within_occt(options_.curves, wireframe.document);
        Document converted = bezkit::convert(wireframe.document, curves);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < wireframe.edges.size(); ++i) {
            NamedPath& original = wireframe.document.paths[i];
            if (options_.curves.keep_analytic && occt::detail::is_analytic(original.source)) {
                converted.paths[i] = std::move(original);
                ++kept;
            } else {
                wireframe.edges[i].Nullify();
            }
        }
        if (kept > 0) converted.notes.push_back(occt::detail::kept_analytic_note(kept));
        wireframe.document = std::move(converted);
        Model model = blaming(output_, [&] { return detail::to_model(wireframe); });
        model.file_unit = file_unit;
        const Summary summary = summarise(wireframe.document);
        wireframe = {};
        return write_model(model, summary);
    }

    const std::filesystem::path& output_;
    const ConvertOptions& options_;
    const detail::OutputFormat& format_;
};

}  // namespace

std::vector<std::string> write(const Document& document, const std::filesystem::path& file,
                               const DrawingOptions& options) {
    Document curves = document;
    curves.notes.clear();
    const ConvertOptions as_they_are{.curves = {.tolerance = options.tolerance},
                                     .drawing = options};
    return convert(std::move(curves), file, as_they_are).notes;
}

Summary convert(const std::filesystem::path& input, const std::filesystem::path& output,
                const ConvertOptions& options) {
    return Conversion(output, options).from_file(input);
}

Summary convert(Document document, const std::filesystem::path& output,
                const ConvertOptions& options) {
    return Conversion(output, options).from_document(std::move(document));
}

}  // namespace bezkit::formats
