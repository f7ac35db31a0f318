#pragma once

#include <bezkit/format_options.hpp>

#include <optional>
#include <string>
#include <vector>

namespace bezkit::formats::detail {

/// A drawing's colour and width as DXF has them. What is empty keeps its default.
struct DxfPen {
    /// The nearest of the basic indexed colours.
    std::optional<std::size_t> colour_index{};
    /// 0xRRGGBB, if the indexed colour is not exact.
    std::optional<std::size_t> true_colour{};
    /// In hundredths of a millimetre.
    std::optional<std::size_t> lineweight{};
};

/// Adds a note if DXF does not have the width.
DxfPen dxf_pen(const DrawingOptions& options, Unit unit, std::vector<std::string>& notes);

}  // namespace bezkit::formats::detail
