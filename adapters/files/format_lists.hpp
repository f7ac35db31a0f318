#pragma once

#include <string>
#include <string_view>
#include <vector>

// Lists from the table of formats, for help texts and menus.

namespace bezkit::formats::detail {

/// The formats that are read, and those that are written, as they stand in "a ... file": "STEP,
/// IGES, ... curve or point".
std::string input_format_names();
std::string output_format_names();

/// "SVG and DXF".
std::string drawing_format_names();

/// The usual ending of each output format, without its dot: "step, iges ... or dxf".
std::string output_ending_names();

/// Every ending of an output format, without its dot.
std::vector<std::string_view> output_endings();

struct CurveOutput {
    /// "SVG drawing".
    std::string title;
    std::string ending;
};

/// The output formats that hold curves and no faces, the drawings first.
std::vector<CurveOutput> curve_outputs();

}  // namespace bezkit::formats::detail
