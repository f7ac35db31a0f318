#pragma once

#include <bezkit/bounds.hpp>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <string>
#include <string_view>

#include "adapters/support/sample_files.hpp"

namespace bezkit::test {

/// 200 by 100 user units, each a millimetre. The body starts on line 2.
inline std::string svg_file(std::string_view body) {
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">
{}
</svg>)",
        body);
}

inline Document read_svg_body(std::string_view body, const formats::ReadOptions& options = {}) {
    return read_bytes(svg_file(body), options);
}

inline Document read_path_data(std::string_view data, const formats::ReadOptions& options = {}) {
    return read_svg_body(fmt::format(R"(<path d="{}"/>)", data), options);
}

inline const Path2& plane_path(const Document& document, std::size_t index = 0) {
    return std::get<Path2>(document.paths.at(index).path);
}

/// Checks the box of all paths. The corners are given as SVG has them, with y down.
inline void check_svg_box(const Document& document, const Point2& low, const Point2& high) {
    Box2 box = bounds(plane_path(document));
    for (const NamedPath& named : document.paths) {
        box = unite(box, bounds(std::get<Path2>(named.path)));
    }
    const Point2 found_low{box.min[0], -box.max[1]};
    const Point2 found_high{box.max[0], -box.min[1]};
    BOOST_TEST(
        distance(found_low, low) + distance(found_high, high) <= 1e-12 * distance(low, high),
        fmt::format("the box is {},{} to {},{} and not {},{} to {},{}", found_low[0], found_low[1],
                    found_high[0], found_high[1], low[0], low[1], high[0], high[1]));
}

/// Whether segment i is over [i, i + 1], and all joints are exact, the closing one too.
inline bool is_seamless(const NamedPath& named) {
    const Path2& path = std::get<Path2>(named.path);
    Point2 end = named.closed ? path.end() : path.start();
    double parameter = 0;
    for (const Curve2& segment : path.segments()) {
        if (segment.start() != end || segment.interval().end != ++parameter) return false;
        end = segment.end();
    }
    return true;
}

inline std::string repeated_text(std::string_view text, int count) {
    std::string result;
    for (int i = 0; i < count; ++i) result += text;
    return result;
}

}  // namespace bezkit::test
