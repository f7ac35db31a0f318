#pragma once

#include <bezkit/formats.hpp>

#include "model/model.hpp"

// Where an output is not what its request may have meant.

namespace bezkit::formats::detail {

struct InputFacts {
    /// Whether it is a model with edges of its own, and not only paths.
    bool is_model;
    bool has_faces;
    /// Of a document; a model's is never above what OCCT holds.
    int highest_degree = 0;
    /// Whether a model's faces are left out because its edges had to become arcs.
    bool cut_into_arcs = false;
};

/// Nothing unless the format holds faces and the input's are left out. Says what would keep them.
Notes lost_faces(const InputFacts& input, const std::filesystem::path& output,
                 const ConvertOptions& options);

/// A note for each option that had no effect on the output that `summary` describes.
Notes idle_options(const InputFacts& input, const std::filesystem::path& output,
                   const ConvertOptions& options, const Summary& summary);

/// A note for each drawing option that is set, with the reason why there is no drawing.
Notes idle_drawing_options(const DrawingOptions& options, std::string_view reason);

/// The option that gives a wireframe by picking from the input, or else nothing.
std::string_view picking_option(const ConvertOptions& options);

}  // namespace bezkit::formats::detail
