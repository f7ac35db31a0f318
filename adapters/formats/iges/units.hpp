#pragma once

#include "formats/iges/iges_file.hpp"

namespace bezkit::formats::detail::iges {

/// What the Global section says of the file's numbers, in millimetres.
struct Units {
    double length = 1;
    /// How near two points may be and still be one.
    double resolution = 1e-7;
};

/// Notes a model scale and a unit that is not known. It leaves the unit in the file as a number,
/// since OCCT knows only some of the names.
Units read_units(IgesFile& file, Findings& findings);

}  // namespace bezkit::formats::detail::iges
