#include "formats/output/wireframe.hpp"

#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "formats/xcaf_labels.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail {
namespace {

/// OCCT's translators take quadratic time in the number of parts. Beyond this many, all paths go
/// into one, and keep only their own names.
constexpr std::size_t most_parts = 1000;

std::vector<std::size_t> paths_of_face(const Document& document, std::size_t face) {
    std::vector<std::size_t> paths;
    std::size_t faces = 0;
    for (const Wire& wire : document.wires) {
        if (wire.face) faces = std::max(faces, *wire.face + 1);
        if (wire.face != face) continue;
        for (const Wire::Step& step : wire.steps) paths.push_back(step.path);
    }
    if (faces == 0)
        throw InvalidArgument(fmt::format("there is no face {}: the input has only curves", face));
    if (face >= faces) {
        throw InvalidArgument(
            fmt::format("there is no face {}: the input has faces 0 to {}", face, faces - 1));
    }
    if (paths.empty()) throw InvalidArgument(fmt::format("face {} has no outline", face));
    return paths;
}

/// The paths in the order given, each once, and the wires that consist of them.
Wireframe only(Wireframe all, const std::vector<std::size_t>& paths) {
    Wireframe kept{
        {.paths = {}, .unit = all.document.unit, .notes = std::move(all.document.notes)}};
    constexpr std::size_t left_out = -1;
    std::vector<std::size_t> renumbered(all.document.paths.size(), left_out);
    for (const std::size_t path : paths) {
        if (path >= renumbered.size()) {
            throw InvalidArgument(fmt::format(
                "there is no path {}: the input has {}, counted from 0", path, renumbered.size()));
        }
        if (renumbered[path] != left_out) continue;
        renumbered[path] = kept.document.paths.size();
        kept.document.paths.push_back(std::move(all.document.paths[path]));
        if (!all.edges.empty()) kept.edges.push_back(all.edges[path]);
    }
    for (Wire& wire : all.document.wires) {
        for (Wire::Step& step : wire.steps) step.path = renumbered[step.path];
        const auto is_missing = [](const Wire::Step& step) { return step.path == left_out; };
        if (std::none_of(wire.steps.begin(), wire.steps.end(), is_missing)) {
            kept.document.wires.push_back(std::move(wire));
        }
    }
    return kept;
}

/// A path that names no part is one by itself, unless its name has the form "part/edge 7".
std::string part_of(const NamedPath& named) {
    if (!named.part.empty()) return named.part;
    if (named.name.starts_with("edge ")) return {};
    return named.name.substr(0, named.name.rfind("/edge "));
}

std::size_t count_parts(const Document& document) {
    std::size_t parts = 1;
    for (std::size_t i = 1; i < document.paths.size(); ++i) {
        if (part_of(document.paths[i]) != part_of(document.paths[i - 1])) ++parts;
    }
    return parts;
}

std::vector<TopoDS_Edge> edges_of(const Wireframe& wireframe, std::size_t path) {
    if (!wireframe.edges.empty() && !wireframe.edges[path].IsNull()) {
        return {occt::detail::free_copy(wireframe.edges[path])};
    }
    return occt::detail::to_edges(wireframe.document, path, millimetres(wireframe.document.unit));
}

}  // namespace

Wireframe select(Wireframe wireframe, const ConvertOptions& options) {
    if (options.face) {
        const std::vector<std::size_t> outline = paths_of_face(wireframe.document, *options.face);
        std::erase_if(wireframe.document.wires,
                      [&](const Wire& wire) { return wire.face != options.face; });
        wireframe = only(std::move(wireframe), outline);
    }
    if (!options.paths.empty()) return only(std::move(wireframe), options.paths);
    return wireframe;
}

Model to_model(const Wireframe& wireframe) {
    const Document& document = wireframe.document;
    Model model = empty_model();
    model.file_unit = millimetres(document.unit);
    const bool by_part = count_parts(document) <= most_parts;
    const BRep_Builder builder;
    TopoDS_Compound part;
    TDF_Label part_label;
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        const NamedPath& named = document.paths[i];
        if (i == 0 || (by_part && part_of(named) != part_of(document.paths[i - 1]))) {
            builder.MakeCompound(part);
            part_label = add_label(parts_label(model), part, by_part ? part_of(named) : "");
        }
        for (const TopoDS_Edge& edge : edges_of(wireframe, i)) {
            builder.Add(part, edge);
            if (!named.name.empty()) add_label(part_label, edge, named.name);
        }
    }
    return model;
}

}  // namespace bezkit::formats::detail
