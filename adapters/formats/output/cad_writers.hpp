#pragma once

#include <ostream>

#include "formats/model.hpp"

namespace bezkit::formats::detail {

/// What a format did not hold, or what it changed: a sentence each.
using Notes = std::vector<std::string>;

// Each writes a model whose curves are already converted, and may change its labels to suit the
// format. An edge that the format should hold and OCCT did not write throws Undefined.
Notes write_step(const Model& model, std::ostream& out, const Progress& progress);
Notes write_iges(const Model& model, std::ostream& out, const Progress& progress);
Notes write_brep(const Model& model, std::ostream& out, const Progress& progress);

}  // namespace bezkit::formats::detail
