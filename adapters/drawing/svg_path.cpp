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

std::string svg_move(const Point2& point, int places) {
    return fmt::format("M {},{}", decimal(point[0], places), decimal(point[1], places));
}

}  // namespace bezkit::formats::detail
