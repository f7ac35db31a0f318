#include "files/selection.hpp"

#include <fmt/format.h>

#include <algorithm>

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

Wireframe wireframe_of(const Model& model, const std::optional<Plane>& section,
                       const ReadOptions& options) {
    if (!section) return to_wireframe(model, options);
    Wireframe wireframe = cut(model, *section, options);
    if (wireframe.edges.empty()) throw InvalidArgument("the plane of the section cuts no face");
    return wireframe;
}

}  // namespace bezkit::formats::detail
