#include "document/faces.hpp"

#include <cmath>
#include <set>

#include "commands/operations.hpp"
#include "text/numbers.hpp"

namespace bezkit::commands::detail {
namespace {

Result run_faces(const Request& request) {
    const Document& document = request.document();
    bezkit::detail::require_faces(document, "faces");
    std::set<std::optional<std::size_t>> along_paths;
    if (request.has("path")) {
        for (const Wire& wire : request.selected().wires) along_paths.insert(wire.face);
    }
    Result result;
    std::size_t unmeasured = 0;
    for (std::size_t i = 0; i < document.faces.size(); ++i) {
        if (!document.faces[i] || (request.has("path") && !along_paths.contains(i))) continue;
        const bezkit::detail::Face& face = *document.faces[i];
        const double area = area_in(document.unit, face);
        unmeasured += std::isfinite(area) ? 0 : 1;
        result.rows.push_back({{"face", i},
                               {"part", face.part()},
                               {"surface", face.surface()},
                               {"area", area},
                               {"normal", face.normal()},
                               {"loops", face.loops()}});
    }
    if (unmeasured > 0) {
        result.notes.push_back("OCCT cannot measure the area of " +
                               formats::detail::counted(unmeasured, "face"));
    }
    return result;
}

}  // namespace

std::vector<Command> face_commands() {
    return {{.name = "faces",
             .summary = "List a model's faces, with their numbers and areas",
             .description =
                 "A row for each placed face, with its part, its kind of surface, its area and how "
                 "many loops bound it. A face that is flat, on any kind of surface, has the normal "
                 "that points out of its solid. --path lists the faces along those edges.",
             .gives = Gives::rows,
             .example = "bezkit faces data/plate.step",
             .draw_example = "box block 1 2 3; bzfaces block",
             .implementation = run_faces}};
}

}  // namespace bezkit::commands::detail
