#include "files/selection.hpp"

#include <BRep_Tool.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "document/faces.hpp"
#include "document/path_numbers.hpp"
#include "drawing/view.hpp"

namespace bezkit::formats::detail {

namespace {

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
    kept.document.loops_as_wires = all.document.loops_as_wires;
    constexpr std::size_t left_out = -1;
    std::vector<std::size_t> renumbered(all.document.paths.size(), left_out);
    for (const std::size_t path : paths) {
        if (path < renumbered.size()) continue;
        throw InvalidArgument(fmt::format(
            "there is no path {}: the input has {}, counted from 0{}", path, renumbered.size(),
            bezkit::detail::path_with_number_in_name(all.document, static_cast<long>(path))));
    }
    for (const std::size_t path : paths) {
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

Wireframe only_face(Wireframe all, std::size_t face) {
    const std::vector<std::size_t> outline = paths_of_face(all.document, face);
    std::erase_if(all.document.wires, [&](const Wire& wire) { return wire.face != face; });
    auto faces = std::move(all.document.faces);
    for (std::size_t i = 0; i < faces.size(); ++i) {
        if (i != face) faces[i].reset();
    }
    Wireframe kept = only(std::move(all), outline);
    kept.document.faces = std::move(faces);
    return kept;
}

}  // namespace

DrawingHints drawing_hints(const Wireframe& picked, const ConvertOptions& options,
                           double flatness) {
    if (!picks_face_or_section(options)) return {};
    double widest = 0;
    for (const TopoDS_Edge& edge : picked.edges)
        widest = std::max(widest, 2 * BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX));
    return {options.section ? options.section->normal : outward_normal(picked.document, flatness),
            widest / millimetres(picked.document.unit)};
}

Wireframe select(Wireframe wireframe, const ConvertOptions& options) {
    if (options.largest_face) {
        auto [face, note] = bezkit::detail::largest_flat_face(wireframe.document);
        wireframe.document.notes.push_back(std::move(note));
        wireframe = only_face(std::move(wireframe), face);
    } else if (options.face) {
        wireframe = only_face(std::move(wireframe), *options.face);
    }
    if (!options.paths.empty()) return only(std::move(wireframe), options.paths);
    return wireframe;
}

Wireframe wireframe_of(const Model& model, const std::optional<Plane>& section,
                       const ReadOptions& options) {
    if (!section) return to_wireframe(model, options);
    Wireframe wireframe = cut(model, *section, options);
    if (wireframe.edges.empty()) throw InvalidArgument("the plane of the section cuts no face");
    return wireframe;
}

}  // namespace bezkit::formats::detail
