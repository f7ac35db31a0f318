#include "drawing/svg_path.hpp"

#include <fmt/format.h>

#include <array>

#include "text/numbers.hpp"

namespace bezkit::formats::detail {

std::string svg_segments(const Path2& path, int places) {
    std::string data;
    for (const Curve2& segment : path.segments()) {
        if (segment.degree() == 0) continue;
        data += std::array{" L", " Q", " C"}.at(static_cast<std::size_t>(segment.degree() - 1));
        for (const Point2& point : segment.points().subspan(1)) {
            data += fmt::format(" {},{}", decimal(point[0], places), decimal(point[1], places));
        }
    }
    return data;
}

std::string svg_bend(const Bend& bend, int places) {
    const std::string end = decimal(bend.end[0], places) + ',' + decimal(bend.end[1], places);
    if (bend.sweep == 0) return " L " + end;
    return fmt::format(" A {0},{0} 0 0 {1:d} {2}", decimal(bend.radius, places), bend.sweep > 0,
                       end);
}

std::string svg_move(const Point2& point, int places) {
    return fmt::format("M {},{}", decimal(point[0], places), decimal(point[1], places));
}

}  // namespace bezkit::formats::detail
