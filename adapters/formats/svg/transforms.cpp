#include "formats/svg/transforms.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// What stands between a function's brackets.
class Arguments {
public:
    explicit Arguments(Scanner& scanner) {
        scanner.expect('(');
        while (!scanner.take(')')) {
            if (!values_.empty()) scanner.take(',');
            values_.push_back(scanner.quantity());
        }
    }

    std::size_t size() const { return values_.size(); }

    double number(std::size_t i) const {
        if (!values_[i].unit.empty()) refuse_unit(i);
        return values_[i].number;
    }

    double length(std::size_t i) const {
        const Length length = to_length(values_[i]);
        if (!length.is_absolute() && length.factor != 0) refuse_unit(i);
        return length.resolved();
    }

    double degrees(std::size_t i) const {
        const auto& [value, unit] = values_[i];
        if (is_keyword(unit, "DEG")) return value;
        if (is_keyword(unit, "RAD")) return value * 180 / std::numbers::pi;
        if (is_keyword(unit, "GRAD")) return value * 360 / 400;
        return is_keyword(unit, "TURN") ? value * 360 : number(i);
    }

    double slope(std::size_t i) const { return std::tan(degrees(i) * std::numbers::pi / 180); }

private:
    [[noreturn]] void refuse_unit(std::size_t i) const {
        throw BadValue("the unit " + excerpt(values_[i].unit) + " is not read here");
    }

    std::vector<Scanner::Quantity> values_;
};

Affine matrix(double a, double b, double c, double d, double e = 0, double f = 0) {
    return {.x = {a, b, 0}, .y = {c, d, 0}, .origin = {e, f, 0}};
}

Affine function_map(std::string_view written, const Arguments& a) {
    const auto is = [&](std::string_view name, std::size_t count) {
        return a.size() == count && is_keyword(written, name);
    };
    if (is("MATRIX", 6))
        return matrix(a.number(0), a.number(1), a.number(2), a.number(3), a.number(4), a.number(5));
    if (is("TRANSLATE", 2) || is("TRANSLATE3D", 3)) return translation({a.length(0), a.length(1)});
    if (is("TRANSLATE", 1) || is("TRANSLATEX", 1)) return translation({a.length(0), 0});
    if (is("TRANSLATEY", 1)) return translation({0, a.length(0)});
    if (is("TRANSLATEZ", 1)) return {};
    if (is("SCALE", 1)) return scaling({a.number(0), a.number(0)});
    if (is("SCALE", 2) || is("SCALE3D", 3)) return scaling({a.number(0), a.number(1)});
    if (is("SCALEX", 1)) return scaling({a.number(0), 1});
    if (is("SCALEY", 1)) return scaling({1, a.number(0)});
    if (is("ROTATE", 1) || is("ROTATEZ", 1)) return rotation(a.degrees(0));
    if (is("ROTATE", 3)) return about({a.length(1), a.length(2)}, rotation(a.degrees(0)));
    if (is("SKEWX", 1) || is("SKEW", 1)) return matrix(1, 0, a.slope(0), 1);
    if (is("SKEWY", 1)) return matrix(1, a.slope(0), 0, 1);
    if (is("SKEW", 2)) return matrix(1, a.slope(1), a.slope(0), 1);
    throw BadValue(
        fmt::format("{} with {} is not known", excerpt(written), counted(a.size(), "argument")));
}

Length origin_coordinate(std::string_view word) {
    if (word == "LEFT" || word == "TOP") return {};
    if (word == "CENTER") return {0.5, Length::Base::viewport};
    if (word == "RIGHT" || word == "BOTTOM") return {1, Length::Base::viewport};
    return parse_length(word);
}

}  // namespace

Affine translation(const Point2& by) {
    return matrix(1, 0, 0, 1, by[0], by[1]);
}

Affine scaling(const Point2& by) {
    return matrix(by[0], 0, 0, by[1]);
}

Affine rotation(double degrees) {
    const auto [cosine, sine] = bezkit::detail::direction_at_degrees(degrees).coordinates;
    return matrix(cosine, sine, -sine, cosine);
}

Affine about(const Point2& origin, const Affine& map) {
    return translation(origin) * map * translation(-origin);
}

Affine parse_transform(std::string_view text) {
    Affine map;
    if (is_keyword(text, "NONE")) return map;
    for (Scanner scanner(text); !scanner.at_end(); scanner.take(',')) {
        const std::string_view name = scanner.word();
        map = map * function_map(name, Arguments(scanner));
    }
    return map;
}

Origin parse_origin(std::string_view text) {
    const std::string capitals = to_upper(text);
    const std::vector<std::string_view> words = words_of(capitals);
    if (words.empty() || words.size() > 3) throw BadValue(excerpt(text) + " is not a point");
    std::string_view x = words[0];
    std::string_view y = words.size() > 1 ? words[1] : "CENTER";
    if (x == "TOP" || x == "BOTTOM" || y == "LEFT" || y == "RIGHT") std::swap(x, y);
    return {origin_coordinate(x), origin_coordinate(y)};
}

}  // namespace bezkit::formats::detail::svg
