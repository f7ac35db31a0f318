#pragma once

#include <TDF_Label.hxx>

#include "model/model.hpp"

namespace bezkit::formats::detail::step {

/// A part that has no shape in the file, and names a file that may have it.
struct EmptyPart {
    /// Null if it has no place in the model either.
    TDF_Label label;
    std::vector<std::string> file_names;
};

/// Adds the shapes of one STEP file to the model, and sets its unit. Needs an OcctSession.
std::vector<EmptyPart> add_shapes(std::string text, const Reading& reading, Model& model);

}  // namespace bezkit::formats::detail::step
