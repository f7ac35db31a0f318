#pragma once

#include "formats/input/source.hpp"
#include "formats/model.hpp"

// The readers of CAD files. They throw Unreadable, and leave the model's notes to their caller.

namespace bezkit::formats::detail {

struct Reading {
    const ReadOptions& options;
    Need need;
    Findings& findings;
};

Model read_step(Source source, const Reading& reading);
Model read_iges(Source source, const Reading& reading);
Model read_brep(Source source, const Reading& reading);
Model read_binary_brep(Source source, const Reading& reading);

}  // namespace bezkit::formats::detail
