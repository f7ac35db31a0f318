#pragma once

#include <bezkit/formats.hpp>

namespace bezkit::formats::detail {

/// How much of an input is in an output, if its format and the options allow.
enum class Carried { nothing, paths, model };

/// Throws InvalidArgument if `output` is the input, under any name, and would hold less than it
/// does now, or if it is one of the input's part files. `overwrite_inputs` allows both.
void spare_input(const std::filesystem::path& input, const std::filesystem::path& output,
                 Carried carried, const ConvertOptions& options);

}  // namespace bezkit::formats::detail
