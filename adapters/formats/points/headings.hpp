#pragma once

#include <bezkit/unit.hpp>

#include <string>

#include "formats/points/table_text.hpp"

namespace bezkit::formats::detail::points {

/// A column's header, taken apart: "Position.X (mm)" has the axis 0, the rest "POSITION" and a
/// unit.
struct Heading {
    explicit Heading(std::string_view cell);

    std::optional<int> axis;
    /// Its last word, if that is a unit of length, known to `Unit` or not.
    std::string unit;
    std::string rest;
};

std::optional<Unit> unit_named(std::string_view word);

/// Between blanks a heading may be several words. They are joined where that gives `width`
/// headings.
std::vector<Heading> headings_of(const Line& line, char separator, std::size_t width);

bool names_axes(const std::vector<Heading>& headings);

}  // namespace bezkit::formats::detail::points
