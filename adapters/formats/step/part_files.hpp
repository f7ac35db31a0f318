#pragma once

#include "formats/step/step_file.hpp"

namespace bezkit::formats::detail::step {

/// A document that is attached to a product, and may hold its shape.
struct PartFile {
    /// The product's definition.
    Index product;
    /// The names that the file is given, the most exact first. Not empty.
    std::vector<std::string> names;
};

std::vector<PartFile> find_part_files(const StepFile& file);

/// Whether the name ends as a STEP file's does.
bool has_step_ending(std::string_view name);

}  // namespace bezkit::formats::detail::step
