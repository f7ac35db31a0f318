#pragma once

#include <bezkit/formats.hpp>

#include "commands/request.hpp"

// The parameters of conversions, and the options that their checked arguments stand for.

namespace bezkit::commands::detail {

/// What the curves may be: shared by `convert` and `reduce` in every host.
std::vector<Parameter> conversion_parameters();
ConversionOptions conversion_options(const Arguments& arguments);

/// What `convert` takes besides when it goes from file to file.
std::vector<Parameter> file_conversion_parameters();
/// From the arguments of both lists, and "path".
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

/// The direction towards the viewer, from a view's name or from X,Y,Z.
Point3 parse_view(const std::string& text);

/// The summary with a key for each figure.
Row to_row(const Summary& summary);

}  // namespace bezkit::commands::detail
