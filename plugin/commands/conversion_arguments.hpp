#pragma once

#include <bezkit/formats.hpp>

#include <array>
#include <string_view>

#include "commands/request.hpp"

// The parameters of conversions, and the options that their checked arguments stand for.

namespace bezkit::commands::detail {

/// What the curves may be: shared by `convert` and `reduce` in every host.
std::vector<Parameter> conversion_parameters();
ConversionOptions conversion_options(const Arguments& arguments);

Parameter arcs_parameter();

/// Which part of a model is read: "face" and "section".
std::vector<Parameter> picking_parameters();
void set_picking(formats::ConvertOptions& options, const Arguments& arguments);

/// How any command's drawing looks.
std::vector<Parameter> drawing_parameters();
formats::DrawingOptions drawing_options(const Arguments& arguments);

/// What `convert` takes besides when it writes a file. The drawing's parameters are among them.
std::vector<Parameter> file_conversion_parameters();
/// From the arguments of these, of `conversion_parameters`, and "path".
formats::ConvertOptions file_conversion_options(const Arguments& arguments,
                                                const formats::ReadOptions& reading);

/// How a file is read, and whether an output may replace it: the same in every host.
Parameter salvage_parameter();
Parameter as_written_parameter();
Parameter overwrite_parameter();

/// All that `convert` takes from file to file, for a host that has no options of its own for input.
std::vector<Parameter> file_parameters();
/// From unchecked arguments for those.
formats::ConvertOptions file_options(const Arguments& given);

/// A number argument that must be positive.
double positive(const Arguments& arguments, const std::string& name);

inline constexpr std::array<std::string_view, 7> view_names{"top",  "bottom", "front", "back",
                                                            "left", "right",  "iso"};

/// What "view" takes.
std::string view_help();

/// The direction towards the viewer, from a view's name or from X,Y,Z.
Point3 parse_view(const std::string& text);

/// The summary with a key for each figure.
Row to_row(const Summary& summary);

}  // namespace bezkit::commands::detail
