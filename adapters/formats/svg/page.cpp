#include "formats/svg/page.hpp"

#include <fmt/format.h>

#include "text/numbers.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// In millimetres. Nothing if it is left to the window.
std::optional<double> page_side(const std::optional<Length>& side, const Measures& measures) {
    if (!side || !(side->is_absolute() || side->depends_on_font())) return std::nullopt;
    if (side->base == Length::Base::millimetre) return side->factor;
    return side->resolved(measures) * millimetres_per_pixel;
}

/// In millimetres. A missing side follows from the box's proportions, or else is its own in pixels.
Point2 page_size(const Node& root, const Measures& measures) {
    const std::optional<double> width = page_side(root.lengths.find("width"), measures);
    const std::optional<double> height = page_side(root.lengths.find("height"), measures);
    const Point2 box = root.view_box ? root.view_box->size : measures.viewport;
    double scale = millimetres_per_pixel;
    if (root.view_box && (width || height)) scale = width ? *width / box[0] : *height / box[1];
    const Point2 size{width.value_or(scale * box[0]), height.value_or(scale * box[1])};
    if (!(size[0] > 0 && size[1] > 0 && box[0] > 0 && box[1] > 0))
        throw Unreadable("its width, height or viewBox leaves it no area, so it draws nothing");
    return size;
}

/// As a browser has it: on the page, in pixels, and by default about the page's middle.
Affine transform_on_page(const OwnTransform& own, const Point2& size, Measures measures) {
    measures.viewport = size / millimetres_per_pixel;
    const Point2 origin = own.origin ? resolved(*own.origin, measures) : measures.viewport / 2;
    Affine map = about(origin, own.map);
    map.origin *= millimetres_per_pixel;
    return map;
}

/// Of the Inkscape that wrote the file, if that came before 0.92.
std::optional<double> old_inkscape_version(const Element& root) {
    const auto version = to_number(root.attribute("inkscape:version").value_or("").substr(0, 4));
    return version && *version < 0.92 ? version : std::nullopt;
}

}  // namespace

Page page_of(const Node& root) {
    Page page{.measures = root.measures_within({})};
    Measures& measures = page.measures;
    measures.root_font_size = measures.font_size;
    for (const char* name : {"width", "height"}) {
        const std::optional<Length> side = root.lengths.find(name);
        page.has_physical_size |= side && side->base == Length::Base::millimetre;
    }
    page.is_in_pixels = !page.has_physical_size || !root.view_box;

    const Point2 size = page_size(root, measures);
    page.map = root.view_box ? fitted(*root.view_box, root.fit, {{}, size})
                             : scaling({millimetres_per_pixel, millimetres_per_pixel});
    const Point2 origin = image_of({}, page.map);
    if (root.transform.map != Affine{})
        page.map = transform_on_page(root.transform, size, measures) * page.map;
    page.map = scaling({1, -1}) * translation(-origin) * page.map;
    measures.viewport = root.view_box ? root.view_box->size : size / millimetres_per_pixel;
    measures.root_viewport = size / millimetres_per_pixel;
    return page;
}

void note_scale(const Page& page, const Element& root, std::string_view text, Findings& findings) {
    if (!page.has_physical_size)
        findings.note("it has no physical size, so a pixel is taken as 1/96 inch");
    if (!page.is_in_pixels) return;
    const auto note_other_pixel = [&](std::string_view program, double per_inch) {
        findings.note(
            fmt::format("it is from {}, which has {} pixels an inch and not 96: for its size "
                        "there, scale by {}",
                        program, per_inch, decimal(96 / per_inch, 6)));
    };
    if (const std::optional<double> version = old_inkscape_version(root)) {
        note_other_pixel(fmt::format("Inkscape {}", *version), 90);
    } else if (!root.attribute("inkscape:version") &&
               text.substr(0, 500).find("Generator: Adobe Illustrator") != std::string_view::npos) {
        note_other_pixel("Illustrator", 72);
    }
}

}  // namespace bezkit::formats::detail::svg
