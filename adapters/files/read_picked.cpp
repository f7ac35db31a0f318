#include "files/read_picked.hpp"

#include <algorithm>
#include <utility>

#include "document/faces.hpp"
#include "files/file_errors.hpp"
#include "files/read.hpp"
#include "files/request_checks.hpp"
#include "model/shape_counts.hpp"
#include "model/xcaf_labels.hpp"

namespace bezkit::formats::detail {
namespace {

/// An input's edges, or its section if it has faces and the options ask for that.
struct Candidate {
    Wireframe wireframe;
    bool has_faces = false;
};

Candidate candidate_of(CommandInput input, const ConvertOptions& options) {
    if (Document* document = std::get_if<Document>(&input)) return {{std::move(*document)}};
    const auto& file = std::get<std::filesystem::path>(input);
    if (!picks_face_or_section(options)) return {{read(file, options.read)}};
    auto content = read_content(file, options.read, Need::whole_model);
    if (Document* document = std::get_if<Document>(&content)) return {{std::move(*document)}};
    const Model& model = std::get<Model>(content);
    const bool has_faces = count_shapes(whole_shape(model)).faces > 0;
    return {naming_the_file(file,
                            [&] {
                                return wireframe_of(model,
                                                    has_faces ? options.section : std::nullopt,
                                                    options.read);
                            }),
            has_faces};
}

/// If no input is a model with faces: those that remember their faces' outlines, or else the first,
/// whose refusal says what it lacks.
void fall_back_on_wires(std::vector<Candidate>& candidates, const ConvertOptions& options) {
    if (std::ranges::any_of(candidates, &Candidate::has_faces)) return;
    refuse_section(options);
    for (Candidate& own : candidates)
        own.has_faces = bezkit::detail::came_from_faces(own.wireframe.document);
    if (std::ranges::none_of(candidates, &Candidate::has_faces)) candidates[0].has_faces = true;
}

}  // namespace

PickedInputs read_picked(std::vector<CommandInput> inputs, const ConvertOptions& options) {
    check_options(options);
    std::vector<Candidate> candidates;
    candidates.reserve(inputs.size());
    for (CommandInput& input : inputs)
        candidates.push_back(candidate_of(std::move(input), options));
    if (picks_face_or_section(options) && !candidates.empty())
        fall_back_on_wires(candidates, options);
    PickedInputs picked;
    picked.documents.reserve(candidates.size());
    for (auto& [wireframe, has_faces] : candidates) {
        if (has_faces) {
            wireframe = select(std::move(wireframe), options);
            wireframe.document.from_faces = true;
            if (!picked.hints.side)
                picked.hints = drawing_hints(wireframe, options, options.read.tolerance);
        }
        picked.documents.push_back(std::move(wireframe.document));
    }
    return picked;
}

}  // namespace bezkit::formats::detail
