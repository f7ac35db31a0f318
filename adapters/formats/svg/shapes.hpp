#pragma once

#include <string_view>

#include "formats/svg/lengths.hpp"
#include "formats/svg/outline.hpp"

namespace bezkit::formats::detail::svg {

/// That `basic_shape` can give for the tag.
std::size_t most_segments(std::string_view tag);

/// A line, rect, circle or ellipse, with the start and direction that SVG gives it. It is empty if
/// a size is zero, and throws BadValue if one is negative.
Outline basic_shape(std::string_view tag, const Lengths& lengths, const Measures& measures);

}  // namespace bezkit::formats::detail::svg
