#include "formats/dxf/dxf_pen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "drawing/colour.hpp"

namespace bezkit::formats::detail {
namespace {

/// From index 1 on. Colour 7 is black on paper, and white on a dark screen.
constexpr std::array<Colour, 9> indexed_colours{{{{255, 0, 0}},
                                                 {{255, 255, 0}},
                                                 {{0, 255, 0}},
                                                 {{0, 255, 255}},
                                                 {{0, 0, 255}},
                                                 {{255, 0, 255}},
                                                 {{0, 0, 0}},
                                                 {{128, 128, 128}},
                                                 {{192, 192, 192}}}};

/// No others are valid.
constexpr std::array lineweights{0,  5,  9,  13, 15, 18,  20,  25,  30,  35,  40,  50,
                                 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211};

Point3 in_colour_space(const Colour& colour) {
    return {1.0 * colour.channels[0], 1.0 * colour.channels[1], 1.0 * colour.channels[2]};
}

}  // namespace

DxfPen dxf_pen(const DrawingOptions& options, Unit unit, std::vector<std::string>& notes) {
    DxfPen pen;
    if (!options.stroke.empty()) {
        const Colour colour = parse_colour(options.stroke);
        const auto* nearest = std::ranges::min_element(indexed_colours, {}, [&](const Colour& own) {
            return distance(in_colour_space(own), in_colour_space(colour));
        });
        pen.colour_index = nearest - indexed_colours.begin() + 1;
        if (nearest->channels != colour.channels) pen.true_colour = colour.packed();
    }
    if (options.stroke_width) {
        const double wanted = 100 * *options.stroke_width * millimetres(unit);
        const int nearest =
            std::ranges::min(lineweights, {}, [&](int own) { return std::abs(own - wanted); });
        pen.lineweight = nearest;
        if (std::abs(nearest - wanted) > 1e-6) {
            notes.push_back(fmt::format("the lineweight is {} mm, the nearest to {:.6g} mm in DXF",
                                        nearest / 100.0, wanted / 100));
        }
    }
    return pen;
}

}  // namespace bezkit::formats::detail
