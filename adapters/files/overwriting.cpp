#include "files/overwriting.hpp"

#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_LayerTool.hxx>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>
#include <set>
#include <utility>

#include "files/output_ending.hpp"
#include "files/read.hpp"
#include "files/request_notes.hpp"
#include "model/model_curves.hpp"
#include "model/shape_counts.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/arc_conversion.hpp"
#include "source/encoding.hpp"
#include "system/programs.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

namespace fs = std::filesystem;

bool is_same_file(const fs::path& input, const fs::path& output) {
    std::error_code ignored;
    return input == "-" ? system::detail::is_standard_input(output)
                        : fs::equivalent(input, output, ignored);
}

const Format* format_of_content(std::string_view bytes) {
    const std::optional<std::size_t> row = known_formats().identify(bytes);
    return row ? &format_table()[*row] : nullptr;
}

/// By its first bytes, which spares most outputs a look at the input.
bool may_be_part_file(const fs::path& file) {
    std::string start(1 << 16, '\0');
    std::ifstream stream(file, std::ios::binary);
    stream.read(start.data(), std::ssize(start));
    start.resize(stream.gcount());
    if (is_packed(start)) return true;
    const Format* format = format_of_content(without_wide_encoding(std::move(start)));
    return format != nullptr && format->content.part_files != nullptr;
}

/// Whether the assembly at `place` takes a part from `file`, at any depth.
bool has_part_in(const Place& place, const fs::path& file, std::set<fs::path>& seen) try {
    if (!seen.insert(place.identity()).second) return false;
    Findings reported_later(true);
    Source source = load(place, known_formats(), reported_later);
    const Format* format = format_of_content(source.bytes);
    if (format == nullptr || format->content.part_files == nullptr) return false;
    for (const std::string& name : format->content.part_files(std::exchange(source.bytes, {}))) {
        const std::optional<Place> part = find_beside(source.place, name);
        if (!part) continue;
        if (is_same_file(part->file, file) || has_part_in(*part, file, seen)) return true;
    }
    return false;
} catch (const Unreadable&) {
    return false;
}

bool is_part_file(const fs::path& input, const fs::path& output) try {
    std::set<fs::path> seen;
    // A pipe can be read only once.
    std::error_code ignored;
    return input != "-" && fs::is_regular_file(input, ignored) && may_be_part_file(output) &&
           has_part_in(Place{input}, output, seen);
} catch (const Unreadable&) {
    return false;
}

bool has_unread_items(const Notes& notes) {
    return std::ranges::any_of(notes, [](const std::string& note) {
        return note.find("not read") != std::string::npos ||
               note.find("left out") != std::string::npos;
    });
}

/// What a wireframe of the model's paths lacks.
Notes beyond_paths(const Model& model) {
    Notes items;
    const TopoDS_Shape shape = whole_shape(model);
    const ShapeCounts counts = count_shapes(shape);
    if (counts.faces > 0) items.push_back(counted(counts.faces, "face"));
    if (counts.faces == 0 && TopExp_Explorer(shape, TopAbs_WIRE).More())
        items.emplace_back("wires");
    if (counts.points > 0) items.push_back(counted(counts.points, "point"));
    if (has_assembly(model)) items.emplace_back("assembly");
    Labels colours;
    XCAFDoc_DocumentTool::ColorTool(model.xcaf->Main())->GetColors(colours);
    if (!colours.IsEmpty()) items.emplace_back("colours");
    Labels layers;
    XCAFDoc_DocumentTool::LayerTool(model.xcaf->Main())->GetLayerLabels(layers);
    if (!layers.IsEmpty()) items.emplace_back("layers");
    return items;
}

Notes unpicked_paths(const Document& document, const ConvertOptions& options) {
    const std::set<std::size_t> picked(options.paths.begin(), options.paths.end());
    if (picked.empty() || picked.size() >= document.paths.size()) return {};
    return {counted(document.paths.size() - picked.size(), "other path")};
}

/// What `file` holds now, and would not hold as the output.
Notes losses(const fs::path& file, Carried carried, const ConvertOptions& options) {
    const ReadOptions reading{.unit = options.read.unit, .salvage = options.read.salvage};
    // This comes first, since it gives the usual error for a file that cannot be read.
    const auto content = read_content(file, reading, Need::whole_model);
    Findings reported_later(true);
    const Source source = load(Place{file}, known_formats(), reported_later);
    if (source.place.archive) return {"other files"};
    const Format* format = format_of_content(source.bytes);
    if (format != format_for_output(file)) return {fmt::format("{} data", format->name)};
    if (carried == Carried::nothing) return {"own curves"};

    const Model* model = std::get_if<Model>(&content);
    if (has_unread_items(model ? model->notes : std::get<Document>(content).notes))
        return {"parts that are not read"};
    if (model == nullptr) {
        // Of a CAD file or a drawing that was read as paths, the rest is not known.
        if (!std::holds_alternative<DocumentFormat>(*format->write))
            return {fmt::format("{} data", format->name)};
        return unpicked_paths(std::get<Document>(content), options);
    }
    const bool stays_whole =
        carried == Carried::model && !options.curves_only && !options.read.as_written &&
        picking_option(options).empty() &&
        (!options.curves.arcs || occt::detail::has_only_arc_edges(whole_shape(*model)));
    Notes items = stays_whole ? Notes() : beyond_paths(*model);
    items.insert(items.end(), model->not_carried.begin(), model->not_carried.end());
    if (items.empty() && !picking_option(options).empty())
        return unpicked_paths(to_document(*model, reading), options);
    return items;
}

}  // namespace

void spare_input(const fs::path& input, const fs::path& output, Carried carried,
                 const ConvertOptions& options) {
    std::error_code ignored;
    if (options.overwrite_inputs || !fs::is_regular_file(output, ignored)) return;
    std::string reason;
    if (is_same_file(input, output)) {
        const Notes lost = losses(output, carried, options);
        if (lost.empty()) return;
        reason = fmt::format("is the input, and would lose its {}{}{}",
                             fmt::join(lost.begin(), lost.end() - 1, ", "),
                             lost.size() > 1 ? " and " : "", lost.back());
    } else if (is_part_file(input, output)) {
        reason = "is a part file of the input";
    } else {
        return;
    }
    throw InvalidArgument(
        fmt::format("{} {}; --overwrite-inputs allows that", output.string(), reason));
}

}  // namespace bezkit::formats::detail
