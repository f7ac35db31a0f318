#include <bezkit/bounds.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <ostream>
#include <set>

#include "drawing/colour.hpp"
#include "drawing/svg_path.hpp"
#include "formats/svg/svg.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

/// The sheet, in millimetres, with y down as SVG has it.
struct Sheet {
    double scale;
    /// What is subtracted from every point.
    Point2 shift{};
    Point2 corner{};
    Point2 size{1, 1};
    double pen = 0.1;
    int places = 6;

    Point2 operator()(const Point3& p) const { return Point2{p[0], -p[1]} * scale - shift; }
};

Sheet sheet_for(const Layout& layout, Unit unit, const DrawingOptions& options) {
    Sheet sheet{millimetres(unit)};
    if (layout.chains.empty()) return sheet;
    Box2 box = bounds(transform(layout.chains[0].strokes[0].path, sheet));
    for (const Chain& chain : layout.chains) {
        for (const Stroke& stroke : chain.strokes) {
            box = unite(box, bounds(transform(stroke.path, sheet)));
        }
    }
    const auto [low, high] = box;
    const double size = distance(low, high);
    // Viewers compute in single precision, which blurs a small drawing far from the origin.
    if (norm(low) > 100 * size) sheet.shift = {low[0], high[1]};
    const double fine_pen = std::pow(10, std::floor(std::log10(size / 300)));
    sheet.pen = options.stroke_width ? *options.stroke_width * sheet.scale : fine_pen;
    sheet.corner = low - sheet.shift - Point2{sheet.pen, sheet.pen} / 2;
    sheet.size = high - low + Point2{sheet.pen, sheet.pen};
    const double finest = std::min({options.tolerance * sheet.scale, fine_pen, sheet.pen});
    sheet.places = std::clamp(static_cast<int>(std::ceil(3 - std::log10(finest))), 3, 30);
    return sheet;
}

/// The parts that a chain runs through, or else the name of its first path.
std::string title_of(const Chain& chain, const Document& document) {
    std::string title;
    std::set<std::string_view> seen{""};
    for (const Stroke& stroke : chain.strokes) {
        const std::string& part = document.paths[stroke.origin].part;
        if (seen.insert(part).second) title += (title.empty() ? "" : ", ") + part;
    }
    return title.empty() ? document.paths[chain.strokes[0].origin].name : title;
}

std::string curve_data(const Chain& chain, const Sheet& sheet) {
    std::string data = svg_move(sheet(chain.strokes[0].path.start()), sheet.places);
    for (const Stroke& stroke : chain.strokes)
        data += svg_segments(transform(stroke.path, sheet), sheet.places);
    return data;
}

std::string arc_data(const Chain& chain, const Sheet& sheet) {
    // A reader finds the centre from the ends and the radius. Near half a turn, their rounding
    // would move it by the square root of itself.
    const Bends bends = bends_of(chain, 2 * std::numbers::pi / 3);
    std::string data = svg_move(sheet(with_dimension<3>(bends.start)), sheet.places);
    for (const auto& [end, sweep, radius] : bends.steps)
        data +=
            svg_bend({sheet(with_dimension<3>(end)), -sweep, radius * sheet.scale}, sheet.places);
    return data;
}

void write_head(const Sheet& sheet, const Colour& colour, std::ostream& out) {
    const auto number = [&](double value) { return decimal(value, sheet.places); };
    out << fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{2}mm" height="{3}mm" viewBox="{0} {1} {2} {3}">
<g fill="none" stroke="#{5:06x}" stroke-width="{4}" stroke-linecap="round" stroke-linejoin="round">
)",
                       number(sheet.corner[0]), number(sheet.corner[1]), number(sheet.size[0]),
                       number(sheet.size[1]), number(sheet.pen), colour.packed());
}

}  // namespace

DrawingReport write_svg(const Document& document, const DrawingOptions& options,
                        std::ostream& out) {
    // In units of the sheet's last decimal, which is at most a thousandth of the tolerance. An arc
    // of a third of a turn is moved by its ends, and swells with its chord and its radius.
    const double rounding = options.only_arcs ? 2.5 : std::sqrt(0.5);
    DrawingOptions unrounded = options;
    if (options.tolerance > 0) unrounded.tolerance *= options.only_arcs ? 0.997 : 0.999;
    Layout layout = lay_out(document, unrounded, {.limits = {.max_degree = 3, .polynomial = true}});
    DrawingReport& report = layout.report;
    const Sheet sheet = sheet_for(layout, document.unit, options);
    write_head(sheet, options.stroke.empty() ? Colour{} : parse_colour(options.stroke), out);
    for (const Chain& chain : layout.chains) {
        out << "<path d=\"" << (options.only_arcs ? arc_data : curve_data)(chain, sheet);
        out << (chain.closed ? " Z\"" : "\"");
        const std::string title = xml_escaped(title_of(chain, document));
        out << (title.empty() ? "/>\n" : "><title>" + title + "</title></path>\n");
    }
    out << "</g>\n</svg>\n";
    report.deviation += rounding * std::pow(10, -sheet.places) / sheet.scale;
    if (sheet.shift != Point2{}) {
        report.notes.push_back(fmt::format("far from the origin: moved by {},{} mm",
                                           decimal(-sheet.shift[0], sheet.places),
                                           decimal(sheet.shift[1], sheet.places)));
    }
    return std::move(report);
}

}  // namespace bezkit::formats::detail
