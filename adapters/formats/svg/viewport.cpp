#include "formats/svg/viewport.hpp"

#include <algorithm>
#include <cmath>

#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// Of "xMin" or "YMid".
double alignment_of(std::string_view text, char axis) {
    if (text.size() == 4 && text[0] == axis) {
        if (text.ends_with("Min")) return 0;
        if (text.ends_with("Mid")) return 0.5;
        if (text.ends_with("Max")) return 1;
    }
    throw BadValue(excerpt(text) + " is not an alignment");
}

}  // namespace

Rectangle parse_view_box(std::string_view text) {
    Scanner scanner(text);
    const Point2 corner = scanner.point();
    const Point2 size = scanner.point();
    scanner.expect_end();
    if (size[0] < 0 || size[1] < 0) throw BadValue("its size is negative");
    return {corner, size};
}

Fit parse_fit(std::string_view text) {
    Scanner scanner(text);
    std::string_view alignment = scanner.word();
    if (alignment == "defer") alignment = scanner.word();
    const std::string_view scale = scanner.word();
    scanner.expect_end();
    if (alignment == "none") return {.scale = Fit::Scale::stretch};
    if (!scale.empty() && scale != "meet" && scale != "slice")
        throw BadValue(excerpt(scale) + " is neither meet nor slice");
    const double x = alignment_of(alignment.substr(0, 4), 'x');
    return {scale == "slice" ? Fit::Scale::slice : Fit::Scale::meet,
            {x, alignment_of(alignment.substr(4), 'Y')}};
}

Affine fitted(const Rectangle& view_box, const Fit& fit, const Rectangle& viewport) {
    Point2 scale{viewport.size[0] / view_box.size[0], viewport.size[1] / view_box.size[1]};
    const auto [least, greatest] = std::minmax({scale[0], scale[1]});
    if (fit.scale == Fit::Scale::meet) scale = {least, least};
    if (fit.scale == Fit::Scale::slice) scale = {greatest, greatest};
    Point2 shift = viewport.corner;
    for (std::size_t k = 0; k < 2; ++k) {
        const double spare = viewport.size[k] - scale[k] * view_box.size[k];
        shift[k] += fit.alignment[k] * spare - scale[k] * view_box.corner[k];
    }
    return translation(shift) * scaling(scale);
}

std::optional<Window> Window::of(const Rectangle& viewport, const Affine& map) {
    const Affine from_unit_square = map * translation(viewport.corner) * scaling(viewport.size);
    if (!std::isnormal(from_unit_square.determinant())) return std::nullopt;
    return Window(inverse(from_unit_square));
}

/// Five points of each segment are enough for a note.
bool Window::cuts(const Path2& path) const {
    for (const Curve2& segment : path.segments()) {
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            const Point2 point = image_of(segment(segment.interval().at(share)), to_unit_square_);
            if (std::max(std::abs(point[0] - 0.5), std::abs(point[1] - 0.5)) > 0.501) return true;
        }
    }
    return false;
}

}  // namespace bezkit::formats::detail::svg
