#pragma once

#include <string_view>

// How large a result may be, over all its paths together. Each limit stands for 2 to 4 GB.

namespace bezkit::detail {

struct ResultLimit {
    double most;
    std::string_view items;

    /// Throws InvalidArgument, with the limit and the remedy, if `count` is past it. A result may
    /// always be as large as its input, which has `in_input` such items.
    void check(double count, std::string_view remedy, double in_input = 0) const;
};

inline constexpr ResultLimit row_limit{5e6, "rows"};
/// In a report or a plot. A derivative or any other vector is a point too.
inline constexpr ResultLimit point_limit{10e6, "points"};
inline constexpr ResultLimit path_limit{3e6, "paths"};
inline constexpr ResultLimit segment_limit{5e6, "segments"};
/// Of a model with faces, for which OCCT's writer needs some kilobytes a segment.
inline constexpr ResultLimit iges_segment_limit{1.5e6, "segments for IGES"};
inline constexpr ResultLimit control_point_limit{20e6, "control points"};
inline constexpr ResultLimit tooth_limit{2e6, "comb teeth"};

}  // namespace bezkit::detail
