#pragma once

#include <array>
#include <string_view>

namespace bezkit::formats::detail {

struct Colour {
    /// Red, green and blue, from 0 to 255.
    std::array<unsigned, 3> channels{};

    /// As 0xRRGGBB.
    unsigned packed() const { return channels[0] << 16 | channels[1] << 8 | channels[2]; }
};

/// From #RGB, #RRGGBB or a basic name of CSS, in either case. Throws InvalidArgument for all else.
Colour parse_colour(std::string_view text);

}  // namespace bezkit::formats::detail
