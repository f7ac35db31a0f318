#pragma once

#include <array>
#include <string>

#include "formats/points/table_text.hpp"

namespace bezkit::formats::detail::points {

/// Where the points of a table start, and which columns hold them.
struct Columns {
    /// The index of the first line that is a row of points.
    std::size_t first_row = 0;
    /// How many cells a row may have.
    std::size_t least_width = 0;
    std::size_t most_width = 0;
    std::array<std::optional<std::size_t>, 3> axes{};
    /// The column that numbers the paths, as in our own reports.
    std::optional<std::size_t> path{};
    /// As the header spells it, or empty.
    std::string unit{};
    std::string title{};
    /// Whether a header named the axes.
    bool are_named = false;
};

/// Throws Unreadable where the table does not say which columns are meant.
Columns find_columns(std::span<const Line> lines, const Layout& layout);

}  // namespace bezkit::formats::detail::points
