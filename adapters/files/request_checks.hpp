#pragma once

#include <bezkit/formats.hpp>

namespace bezkit::formats::detail {

/// Throws InvalidArgument for options that are wrong whatever the input is.
void check_options(const ConvertOptions& options);

/// The part of that which is about drawings.
void check_stroke(const DrawingOptions& options);

/// For an input without faces: throws InvalidArgument if the options ask for a section.
void refuse_section(const ConvertOptions& options);

}  // namespace bezkit::formats::detail
