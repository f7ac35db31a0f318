#pragma once

#include <bezkit/point.hpp>

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/svg/scanner.hpp"

namespace bezkit::formats::detail::svg {

inline constexpr double millimetres_per_pixel = 25.4 / 96;

/// What relative lengths refer to, in user units. The defaults are those of browsers.
struct Measures {
    Point2 viewport{300, 150};
    Point2 root_viewport{300, 150};
    double font_size = 16;
    double root_font_size = 16;
};

/// Which side of the viewport a percentage is of.
enum class Along { x, y, diagonal };

struct Length {
    enum class Base { pixel, millimetre, viewport, root_width, root_height, font, root_font };

    /// How many times the base.
    double factor = 0;
    Base base = Base::pixel;

    bool is_absolute() const { return base == Base::pixel || base == Base::millimetre; }
    bool depends_on_font() const { return base == Base::font || base == Base::root_font; }

    /// In user units.
    double resolved(const Measures& measures = {}, Along along = Along::x) const;
};

/// These throw BadValue.
Length to_length(const Scanner::Quantity& quantity);
Length parse_length(std::string_view text);

/// The lengths that an element has, by the names of their attributes.
class Lengths {
public:
    /// The name is not copied.
    void set(std::string_view name, Length length) { lengths_.emplace_back(name, length); }

    std::optional<Length> find(std::string_view name) const;

    /// In user units. The name says which side a percentage is of.
    std::optional<double> resolved(std::string_view name, const Measures& measures) const;

    /// A missing coordinate is 0.
    Point2 point(std::string_view x, std::string_view y, const Measures& measures) const;

private:
    std::vector<std::pair<std::string_view, Length>> lengths_;
};

}  // namespace bezkit::formats::detail::svg
