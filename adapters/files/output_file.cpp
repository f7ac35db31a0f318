#include "files/output_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

#include "document/loose_paths.hpp"
#include "files/file_errors.hpp"
#include "files/request_checks.hpp"
#include "files/selection.hpp"
#include "model/loose_shapes.hpp"
#include "model/rigid_model.hpp"
#include "model/wireframe_model.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/arc_conversion.hpp"
#include "occt/bezier_form.hpp"
#include "occt/curve_paths.hpp"
#include "occt/shape_conversion.hpp"
#include "system/atomic_write.hpp"

namespace bezkit::formats::detail {
namespace {

// The shares of the tolerance that may be gone before a drawing format approximates in its turn.
constexpr double drawing_share_after_reading = 0.25;
constexpr double drawing_share_after_limits = 0.75;

void append(Notes& notes, const Notes& more) {
    notes.insert(notes.end(), more.begin(), more.end());
}

DrawingOptions drawing_options(const Wireframe& wireframe, const ConvertOptions& options) {
    DrawingOptions drawing = options.drawing;
    drawing.tolerance = options.curves.tolerance;
    drawing.arcs = drawing.arcs || options.curves.keep_analytic;
    drawing.only_arcs = drawing.only_arcs || options.curves.arcs;
    const auto [side, gap] = drawing_hints(wireframe, options, drawing.tolerance);
    if (!drawing.view) drawing.view = side;
    drawing.gap = std::max(drawing.gap, gap);
    return drawing;
}

/// Whether the paths stand for more of a model than one face, a section or some picked edges.
bool is_whole_model(const Document& document) {
    return document.from_faces || std::ranges::any_of(document.wires, [&](const Wire& wire) {
               return wire.face && wire.face != document.wires.front().face;
           });
}

/// The options, with OCCT's highest degree as a limit and a note on it if a path needs that.
ConversionOptions within_occt(ConversionOptions options, Document& document) {
    constexpr int highest = occt::detail::highest_degree;
    const int degree = summarise(document).highest_degree;
    if (options.arcs || std::min(degree, options.limits.max_degree.value_or(degree)) <= highest)
        return options;
    document.notes.push_back(fmt::format(
        "degree {} is brought down to {}, the highest that OCCT holds", degree, highest));
    options.limits.max_degree = highest;
    return options;
}

/// Converts the paths and forgets their edges, except for those that `keep_analytic` spares.
void convert_paths(Wireframe& wireframe, const ConversionOptions& options,
                   const occt::detail::Destination& destination) {
    std::size_t not_held = 0;
    std::vector<std::pair<std::size_t, NamedPath>> kept;
    for (std::size_t i = 0; i < wireframe.edges.size(); ++i) {
        const NamedPath& named = wireframe.document.paths[i];
        const bool spared =
            options.keep_analytic && !options.arcs && occt::detail::is_analytic(named.source);
        if (spared &&
            (!destination.holds_analytic || destination.holds_analytic(wireframe.edges[i]))) {
            kept.emplace_back(i, named);
        } else {
            not_held += spared ? 1 : 0;
            wireframe.edges[i].Nullify();
        }
    }
    Document& document = wireframe.document;
    const ConversionOptions limited = within_occt(options, document);
    document = bezkit::convert(std::move(document), limited);
    for (auto& [i, named] : kept) document.paths[i] = std::move(named);
    occt::detail::note_analytic_edges(kept.size(), not_held, document.notes);
}

}  // namespace

OutputFile::OutputFile(std::filesystem::path file, ConvertOptions options)
    : file_(std::move(file)), options_(std::move(options)), format_(output_format(file_)) {
    check_options(options_);
    system::detail::check_writable(file_);
}

bool OutputFile::takes_faces() const {
    return std::holds_alternative<ModelFormat>(format_) && !options_.curves_only &&
           options_.paths.empty() && !picks_face_or_section(options_);
}

bool OutputFile::takes_faces_of(const Model& model) const {
    return takes_faces() &&
           (!options_.curves.arcs || occt::detail::has_only_arc_edges(whole_shape(model)));
}

double OutputFile::reading_tolerance() const {
    return std::holds_alternative<DrawingFormat>(format_)
               ? drawing_share_after_reading * options_.curves.tolerance
               : occt::detail::first_step_tolerance(options_.curves);
}

Summary OutputFile::write(const Model& model, const std::filesystem::path& input) const {
    const ModelFormat& format = std::get<ModelFormat>(format_);
    const double unit = millimetres(options_.read.unit);
    ConversionOptions curves = occt::detail::keeping_arcs(options_.curves);
    curves.tolerance *= unit;
    Model placed = model;
    Summary summary = naming_the_file(input, [&] {
        if (!format.holds_any_placement) {
            turn_loose_shapes_forward(model);
            placed = with_rigid_placements(model);
        }
        occt::detail::ShapeConversion done =
            occt::detail::convert_in_place(whole_shape(placed), curves, format.destination(placed));
        placed.faces_with_pcurves = std::move(done.faces_with_pcurves);
        return done.summary;
    });
    summary.unit = options_.read.unit;
    summary.largest_deviation /= unit;
    append(summary.notes, placed.notes);
    write_model(placed, summary);
    return summary;
}

Summary OutputFile::write(Wireframe wireframe, double file_unit) const {
    wireframe = select(std::move(wireframe), options_);
    wireframe.document.faces.clear();
    if (std::holds_alternative<ModelFormat>(format_)) {
        return write_free_edges(std::move(wireframe), file_unit);
    }
    return std::holds_alternative<DrawingFormat>(format_)
               ? write_drawing(std::move(wireframe))
               : write_document(std::move(wireframe.document));
}

Summary OutputFile::write_free_edges(Wireframe wireframe, double file_unit) const {
    Model model = empty_model();
    model.file_unit = file_unit;
    const std::vector<Wire> loops = bezkit::detail::find_loops(wireframe.document);
    model.keeps_closed_wires = !loops.empty();
    bezkit::detail::close_loop_gaps(wireframe.document, loops, options_.curves.tolerance);
    convert_paths(wireframe, options_.curves, std::get<ModelFormat>(format_).destination(model));
    Summary summary = summarise(wireframe.document);
    model.xcaf = naming_the_file(file_, [&] {
                     return to_model(wireframe, loops, occt::detail::edge_curves(options_.curves));
                 }).xcaf;
    wireframe = {};
    write_model(model, summary);
    return summary;
}

Summary OutputFile::write_drawing(Wireframe wireframe) const {
    const DrawingOptions drawing = drawing_options(wireframe, options_);
    ConversionOptions curves = options_.curves;
    curves.tolerance *= drawing_share_after_limits;
    // Arcs are fitted to what the view shows.
    curves.arcs = false;
    const Document document = bezkit::convert(std::move(wireframe.document), curves);
    DrawingReport drawn;
    replace_file([&](std::ostream& out) {
        drawn = std::get<DrawingFormat>(format_).write(document, drawing, out);
    });
    Summary summary = summarise(document);
    summary.segments = drawn.segments;
    summary.highest_degree = drawn.highest_degree;
    summary.exact -= drawn.approximated;
    summary.approximate += drawn.approximated;
    summary.largest_deviation = std::max(summary.largest_deviation, drawn.deviation);
    append(summary.notes, drawn.notes);
    if (drawn.in_space && options_.paths.empty() && is_whole_model(document)) {
        summary.notes.emplace_back(
            "warning: a cutter would cut a solid twice, along its top and its bottom edges; "
            "--face largest gives one outline");
    }
    return summary;
}

Summary OutputFile::write_document(Document document) const {
    document = bezkit::convert(std::move(document), options_.curves);
    replace_file(
        [&](std::ostream& out) { out << std::get<DocumentFormat>(format_).to_text(document); });
    return summarise(document);
}

void OutputFile::write_model(const Model& model, Summary& summary) const {
    replace_file([&](std::ostream& out) {
        append(summary.notes,
               std::get<ModelFormat>(format_).write(model, out, options_.read.progress));
    });
}

void OutputFile::replace_file(const std::function<void(std::ostream&)>& content) const {
    if (options_.read.progress) options_.read.progress("writing", 0);
    naming_the_file(file_, [&] { system::detail::write_atomically(file_, content); });
}

}  // namespace bezkit::formats::detail
