#include "formats/svg/lengths.hpp"

#include <cmath>
#include <numbers>

#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

using Base = Length::Base;

constexpr std::pair<std::string_view, Length> length_units[] = {
    {"", {1, Base::pixel}},
    {"PX", {1, Base::pixel}},
    {"MM", {1, Base::millimetre}},
    {"CM", {10, Base::millimetre}},
    {"Q", {0.25, Base::millimetre}},
    {"IN", {25.4, Base::millimetre}},
    {"PT", {25.4 / 72, Base::millimetre}},
    {"PC", {25.4 / 6, Base::millimetre}},
    {"%", {0.01, Base::viewport}},
    {"VW", {0.01, Base::root_width}},
    {"VH", {0.01, Base::root_height}},
    {"EM", {1, Base::font}},
    {"EX", {0.5, Base::font}},
    {"CH", {0.5, Base::font}},
    {"REM", {1, Base::root_font}},
};

double side_of(const Point2& size, Along along) {
    if (along == Along::diagonal) return std::hypot(size[0], size[1]) / std::numbers::sqrt2;
    return size[along == Along::x ? 0 : 1];
}

Along direction_of_attribute(std::string_view name) {
    if (name == "r") return Along::diagonal;
    return name == "height" || name.find('y') != std::string_view::npos ? Along::y : Along::x;
}

}  // namespace

double Length::resolved(const Measures& measures, Along along) const {
    switch (base) {
        case Base::millimetre:
            return factor / millimetres_per_pixel;
        case Base::viewport:
            return factor * side_of(measures.viewport, along);
        case Base::root_width:
            return factor * measures.root_viewport[0];
        case Base::root_height:
            return factor * measures.root_viewport[1];
        case Base::font:
            return factor * measures.font_size;
        case Base::root_font:
            return factor * measures.root_font_size;
        default:
            return factor;
    }
}

Length to_length(const Scanner::Quantity& quantity) {
    for (const auto& [name, unit] : length_units) {
        if (is_keyword(quantity.unit, name)) return {quantity.number * unit.factor, unit.base};
    }
    throw BadValue("the unit " + excerpt(quantity.unit) + " is not known");
}

Length parse_length(std::string_view text) {
    Scanner scanner(text);
    const Length length = to_length(scanner.quantity());
    scanner.expect_end();
    return length;
}

std::optional<Length> Lengths::find(std::string_view name) const {
    for (const auto& [own_name, length] : lengths_) {
        if (own_name == name) return length;
    }
    return std::nullopt;
}

std::optional<double> Lengths::resolved(std::string_view name, const Measures& measures) const {
    const std::optional<Length> length = find(name);
    if (!length) return std::nullopt;
    return length->resolved(measures, direction_of_attribute(name));
}

Point2 Lengths::point(std::string_view x, std::string_view y, const Measures& measures) const {
    return {resolved(x, measures).value_or(0), resolved(y, measures).value_or(0)};
}

}  // namespace bezkit::formats::detail::svg
