#pragma once

#include "formats/iges/iges_file.hpp"

// What can be known of a file before OCCT sees it.

namespace bezkit::formats::detail::iges {

/// Adds to the file's malformed entities those that OCCT would misread in silence, and clears the
/// pointers to missing colours, levels and views, for which it would drop a curve.
void inspect(IgesFile& file, Findings& findings);

/// Of the entity's whole numbers that point to no entity, the likeliest to be meant as a pointer.
int stray_pointer(const IgesFile& file, Index entity);

}  // namespace bezkit::formats::detail::iges
