#pragma once

#include <bezkit/plot.hpp>

#include <array>
#include <cstdint>

// How everything looks, in the figure and on the page. Lengths are in pixels.

namespace bezkit::plot::detail {

struct Style {
    std::string_view id;
    std::string_view caption;
    Layer layer;
    std::string_view colour;
    double width = 1;
    bool dashed = false;
    /// SVG path data around the origin.
    std::string_view marker{};
    bool hollow = false;
    /// With more marks than this in view, it is not drawn unless it is asked for.
    std::size_t most = SIZE_MAX;
    /// With more marks than this in view, they get no labels.
    std::size_t most_labels = SIZE_MAX;
};

namespace markers {
inline constexpr std::string_view dot = "M-2.6,0a2.6,2.6 0 1 0 5.2,0a2.6,2.6 0 1 0-5.2,0Z";
inline constexpr std::string_view disc = "M-4.6,0a4.6,4.6 0 1 0 9.2,0a4.6,4.6 0 1 0-9.2,0Z";
inline constexpr std::string_view square = "M-3.8-3.8h7.6v7.6h-7.6Z";
inline constexpr std::string_view triangle = "M0-6L5.4,3.6H-5.4Z";
inline constexpr std::string_view diamond = "M0-5.8L5.8,0L0,5.8L-5.8,0Z";
inline constexpr std::string_view star = "M0-7.5L2-2L7.5,0L2,2L0,7.5L-2,2L-7.5,0L-2-2Z";
inline constexpr std::string_view cross =
    "M0-2.4L4-6.4L6.4-4L2.4,0L6.4,4L4,6.4L0,2.4L-4,6.4L-6.4,4L-2.4,0L-6.4-4L-4-6.4Z";
}  // namespace markers

namespace styles {

inline constexpr std::string_view ink = "#1c2733";
inline constexpr std::string_view faint_ink = "#5b6875";
inline constexpr std::string_view grid = "#e9edf1";
inline constexpr std::string_view frame = "#cfd6dd";

/// A joint's mark shrinks if the next of its level is nearer than this, down to a share of its
/// size.
inline constexpr double room_for_a_mark = 36;
inline constexpr double smallest_mark = 0.65;

// clang-format off
/// A comb counts as one mark.
inline constexpr Style teeth{"combs", "curvature comb", Layer::combs, "#8fbfe0", 0.7, false, "", false, 40};
inline constexpr Style envelope{"envelope", "", Layer::combs, "#2f7fb8", 1.1};
inline constexpr Style polygons{"polygons", "control polygon", Layer::polygons, "#8a96a3", 0.8, true, markers::dot, true, 60};
inline constexpr Style weights{"weights", "weight other than 1", Layer::weights, "#5b6875", 1, false, markers::dot, false, 24};
inline constexpr Style cusps{"cusps", "cusp", Layer::features, "#b0189b", 1, false, markers::star, false, 500};
inline constexpr Style inflections{"inflections", "inflection", Layer::features, "#7a4bc2", 1.4, false, markers::disc, true, 60};
inline constexpr Style construction{"construction", "de Casteljau construction", Layer::construction, "#d9730d", 1, false, markers::dot};
inline constexpr Style circle{"circle", "osculating circle", Layer::circle, "#12866f", 1.1, false, markers::dot};
inline constexpr Style place{"place", "point at the parameter", Layer::construction, ink, 1, false, markers::disc, false, SIZE_MAX, 12};
inline constexpr Style hodograph{"hodograph", "hodograph", Layer::hodograph, ink, 1.5};
inline constexpr Style velocity{"velocity", "", Layer::hodograph, "#d9730d", 1.3, false, markers::dot, false, SIZE_MAX, 12};

/// From the worst to the best. Shapes differ as well as colours, for print and colour blindness.
inline constexpr std::array<Style, 5> levels{{
    {"none", "gap", Layer::joints, "#d7191c", 1, false, markers::cross, false, SIZE_MAX, 12},
    {"G0", "G0 corner", Layer::joints, "#d55e00", 1, false, markers::square, false, 100, 6},
    {"G1", "G1 tangent", Layer::joints, "#d49a00", 1, false, markers::triangle, false, 250, 6},
    {"G2", "G2 curvature", Layer::joints, "#009e73", 1, false, markers::disc, false, 250, 6},
    {"G3", "G3 or better", Layer::joints, "#1f5fd0", 1, false, markers::diamond, false, 40, 6}}};
// clang-format on

}  // namespace styles
}  // namespace bezkit::plot::detail
