#pragma once

#include <bezkit/unit.hpp>

#include "source/findings.hpp"

namespace bezkit::formats::detail::dxf {

/// Whether $INSUNITS may have this value. 0 stands for no unit.
bool is_unit_code(int code);

/// A drawing's coordinates times `factor` are in `unit`.
struct Scale {
    Unit unit;
    double factor = 1;
};

/// The file's own unit if there is a Unit for it, and otherwise `wanted`, so that coordinates are
/// rounded once at most. A file without a unit is taken to be in `wanted`, with a note.
Scale scale_for(int code, Unit wanted, Findings& findings);

}  // namespace bezkit::formats::detail::dxf
