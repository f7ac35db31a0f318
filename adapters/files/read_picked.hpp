#pragma once

#include <filesystem>
#include <variant>
#include <vector>

#include "files/selection.hpp"

namespace bezkit::formats::detail {

/// A file to read, or curves that stand in place of one.
using CommandInput = std::variant<std::filesystem::path, Document>;

struct PickedInputs {
    std::vector<Document> documents;
    /// Of the first that was picked from.
    DrawingHints hints;
};

/// Reads each input by `options.read`, and takes the options' face or section of those that are
/// models with faces. Where none is, a face's number picks from the wires that `as_written` gives.
/// Throws InvalidArgument if there is nothing to pick from.
PickedInputs read_picked(std::vector<CommandInput> inputs, const ConvertOptions& options);

}  // namespace bezkit::formats::detail
